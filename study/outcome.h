// An outcome is one number from a run, such as the peak of the number of people who are ill. This
// takes it from the run's summary; inputs/outcome_names.h reads the name that a user gives it.

#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "report/report.h"

namespace simc::study {

using report::Over;
using report::Statistic;

// As names and tables spell them, in the order of their enums.
constexpr std::array<std::string_view, 2> kStatistics = {"mean", "sum"};
constexpr std::array<std::string_view, 3> kOvers = {"final", "total", "peak"};

// The columns of a summary's row that a study uses. A type with no objects has no mean.
struct SummaryRow {
  // Throws std::runtime_error if the line is something else.
  explicit SummaryRow(std::string_view line);

  std::int64_t iteration = 0;
  std::string_view series;                       // "type,variable"
  std::array<std::optional<double>, 2> figures;  // by Statistic
};

// Takes the rows of one run, and gives 0 if there are none.
std::int64_t lastIterationIn(std::string_view rows);

// Follows one figure through the iterations of a run.
class Course {
 public:
  void add(std::optional<double> value);

  std::optional<double> over(Over over) const { return values_[static_cast<std::size_t>(over)]; }
  bool rose() const { return rose_; }
  bool fell() const { return fell_; }

 private:
  std::array<std::optional<double>, 3> values_;
  bool rose_ = false;
  bool fell_ = false;
};

struct Outcome {
  std::string name;    // as the user wrote it
  std::string series;  // "type,variable"
  Statistic statistic = Statistic::Mean;
  Over over = Over::Final;

  struct Reading {
    std::int64_t iteration;
    std::optional<double> value;
  };

  // Each takes the rows of one run.
  std::vector<Reading> readingsIn(std::string_view rows) const;
  // Gives nothing unless it is a finite number.
  std::optional<double> valueIn(std::string_view rows) const;
};

// What a reader should know if `--every` hides iterations from this outcome.
std::optional<std::string> cautionOnEvery(const Outcome& outcome, std::int32_t every);

}  // namespace simc::study
