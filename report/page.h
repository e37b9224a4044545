// These structs describe what a report shows. They go into the page as JSON, and the scripts in
// web/ draw them.

#pragma once

#include <array>
#include <string>
#include <variant>
#include <vector>

#include "report/curve.h"
#include "report/film.h"
#include "report/report.h"

namespace simc::report {

using Labels = std::vector<std::string>;

// Lines over time, of one statistic that the reader picks.
struct LinePlot {
  Labels statistics;
  Labels lines;
  std::vector<std::vector<Curve>> curves;  // by statistic, then by line
};

// How many objects have each enumerand, stacked over time.
struct SharePlot {
  Labels enumerands;
  std::vector<Frame> frames;
};

// A long array as bars, one iteration at a time.
struct BarPlot {
  Labels columns;
  std::vector<Frame> frames;
};

// An array as coloured cells, one iteration at a time. With enumerands, a cell indexes them.
struct BoardPlot {
  Labels rows;
  Labels columns;
  Labels enumerands;
  std::vector<Frame> frames;
};

struct Card {
  std::string title;
  Labels notes;
  std::variant<LinePlot, SharePlot, BarPlot, BoardPlot> plot;
};

// The film's cards come first.
std::string runPage(const Heading& heading, const std::vector<Card>& cards, std::string_view film);
// The same cards as JSON, without the page.
std::string runCards(const std::vector<Card>& cards, std::string_view film);

// A figure of a study as it is, and as its paired difference from the first combination.
template <typename Figure>
struct Compared {
  Figure value;
  Figure difference;
};

// One statistic of one variable in one combination.
struct Result {
  Compared<Curve> curves;
  std::array<Compared<Interval>, 3> outcomes;

  const Compared<Interval>& over(Over over) const {
    return outcomes[static_cast<std::size_t>(over)];
  }
};

struct Outcome {
  std::string type;
  std::string variable;
  std::vector<Result> means;  // by combination
  std::vector<Result> sums;   // empty if they are the means again
  bool isRunningTotal = false;
};

std::string studyPage(const StudyPlan& plan, const std::vector<Outcome>& outcomes,
                      const Decision* decision);

}  // namespace simc::report
