// This is the interface of the folder, with decision_reports.h. A report is a single HTML file that
// works offline. Those of a run and of a sweep take their rows as a stream and thin them as they
// come, so that neither memory nor the page grows with the length of a run.

#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace simc::report {

// A line under the title, such as {"Seed", "1"}.
struct Fact {
  std::string name;
  std::string value;
};

// All of it is shown as plain text.
struct Heading {
  std::string title;
  std::vector<Fact> facts;
  std::vector<std::string> warnings;  // such as "3 of 200 runs failed"
};

class RunReport {
 public:
  explicit RunReport(Heading heading);
  ~RunReport();

  // Takes the run's output in the summary format, header included, cut into pieces anywhere.
  // Throws std::runtime_error if it is something else.
  void feed(std::string_view summary);

  // Call once, after the last piece, with the film of the watched spaces if the run left one.
  std::string html(std::string_view film = "");
  // Call in place of `html`, for a page that fetches its plots. Gives the JSON list of the cards.
  std::string cards(std::string_view film = "");

 private:
  class State;
  std::unique_ptr<State> state_;
};

struct VariedSetting {
  std::string name;
  std::vector<std::string> values;
};

struct StudyPlan {
  Heading heading;
  std::vector<VariedSetting> varied;  // may be empty, for one combination
  std::int64_t replications = 1;
  std::int64_t every = 1;
};

// A figure with its 95% interval. NaN stands for what is unknown.
struct Interval {
  double estimate = std::numeric_limits<double>::quiet_NaN();
  double low = std::numeric_limits<double>::quiet_NaN();
  double high = std::numeric_limits<double>::quiet_NaN();
};

enum class Statistic { Mean, Sum };

// How a run's iterations become one number: its own last, their total, or their highest.
enum class Over { Final, Total, Peak };

struct Decision;

// A row of estimates.csv, without its iteration.
struct Estimate {
  std::size_t combination = 0;  // from 0; the last varied setting changes fastest
  std::string_view type;
  std::string_view variable;
  Statistic statistic = Statistic::Mean;
  Interval value;
  Interval difference;  // paired, from combination 0
};

// The report does no statistics: its caller, who has the replications, computes every interval.
class StudyReport {
 public:
  explicit StudyReport(StudyPlan plan);
  ~StudyReport();

  // Combinations may come in any order, but the iterations of each must not go back.
  void addIteration(std::int64_t iteration, const Estimate& estimate);
  // The page does not lead with the total of a variable that is itself a running total. The last
  // word on that counts.
  void addOutcome(Over over, const Estimate& estimate, bool isRunningTotal = false);

  // Call once, after the last row. The page opens with the decision, if there is one.
  std::string html(const Decision* decision = nullptr);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace simc::report
