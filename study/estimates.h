// This combines the replications of one combination into the rows of estimates.csv, each with its
// paired difference from the first combination.

#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "report/report.h"
#include "study/statistics.h"

namespace simc::study {

// Numbers the pairs "type,variable" in the order in which a study first meets them.
class SeriesNames {
 public:
  std::size_t numberOf(std::string_view name);
  const std::string& operator[](std::size_t number) const { return names_[number]; }

 private:
  std::vector<std::string> names_;
  std::unordered_map<std::string, std::size_t> numbers_;
};

// A run's mean and sum of one variable, indexed by report::Statistic. A type with no objects has
// no mean.
using Observation = std::array<std::optional<double>, 2>;
// These are indexed by the numbers that SeriesNames gives.
using Observations = std::vector<std::optional<Observation>>;

// What the estimates use of one run's summary.
struct RunFigures {
  RunFigures() = default;
  RunFigures(std::string_view rows, SeriesNames& series);

  std::map<std::int64_t, Observations> iterations;
  Observations last;
  Observations total;
};

// A row of estimates.csv, or the like for the runs' last iterations or their totals.
struct Row {
  report::Estimate estimate;
  std::int64_t values = 0;  // how many replications it rests on
  std::int64_t pairs = 0;

  // Gives the columns from `type` to `difference_high`.
  std::string fields() const;
};

// The estimates for one combination. Its size is that of one run, however many are added.
class Estimates {
 public:
  Estimates(std::size_t combination, const SeriesNames& series)
      : combination_(combination), series_(series) {}

  // `baseline` is the same replication of the first combination; empty if that run failed.
  void add(const RunFigures& run, const RunFigures& baseline);

  void eachIteration(const std::function<void(std::int64_t, const Row&)>& visit) const;
  void eachLast(const std::function<void(const Row&)>& visit) const { each(last_, visit); }
  void eachTotal(const std::function<void(const Row&)>& visit) const { each(total_, visit); }

 private:
  struct Paired {
    Sample values;
    Sample differences;
  };
  using Cells = std::vector<std::optional<std::array<Paired, 2>>>;

  static void add(Cells& cells, const Observations& run, const Observations& baseline);
  void each(const Cells& cells, const std::function<void(const Row&)>& visit) const;

  std::size_t combination_;
  const SeriesNames& series_;
  std::map<std::int64_t, Cells> iterations_;
  Cells last_;
  Cells total_;
};

}  // namespace simc::study
