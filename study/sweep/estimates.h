// This combines the replications of one combination into the rows of estimates.csv and
// outcomes.csv, each with its paired difference from the first combination.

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
#include "study/outcome.h"
#include "study/statistics.h"

namespace simc::study {

// Numbers the pairs "type,variable" in the order in which a study first meets them.
class SeriesNames {
 public:
  std::size_t numberOf(std::string_view name);
  const std::string& operator[](std::size_t number) const { return names_[number]; }
  std::size_t size() const { return names_.size(); }

 private:
  std::vector<std::string> names_;
  std::unordered_map<std::string, std::size_t> numbers_;
  std::size_t expected_ = 0;  // they mostly come in the same order
};

// A run's mean and sum of one variable, indexed by Statistic. A type with no objects has no mean.
using Observation = std::array<std::optional<double>, 2>;
// These are indexed by the numbers that SeriesNames gives.
using Observations = std::vector<std::optional<Observation>>;

// What the estimates use of one run's summary.
struct RunFigures {
  RunFigures() = default;
  RunFigures(std::string_view rows, SeriesNames& series);

  Observations over(Over over) const;

  std::map<std::int64_t, Observations> iterations;
  std::vector<std::optional<std::array<Course, 2>>> courses;
};

// The estimate of one statistic of one series.
struct Row {
  report::Estimate estimate;
  std::size_t series = 0;
  std::int64_t values = 0;  // how many replications it rests on
  std::int64_t pairs = 0;

  // These give the columns from `type` to `statistic`, and from `estimate` to `difference_high`.
  std::string nameFields() const;
  std::string figureFields() const;
};

// The estimates for one combination. Its size is that of one run, however many are added.
class Estimates {
 public:
  Estimates(std::size_t combination, const SeriesNames& series)
      : combination_(combination), series_(series) {}

  // `baseline` is the same replication of the first combination; empty if that run failed.
  void add(const RunFigures& run, const RunFigures& baseline);

  void eachIteration(const std::function<void(std::int64_t, const Row&)>& visit) const;
  void eachOutcome(const std::function<void(Over, const Row&)>& visit) const;

 private:
  struct Paired {
    Sample values;
    Sample differences;
  };
  using Cells = std::vector<std::optional<std::array<Paired, 2>>>;

  static void add(Cells& cells, const Observations& run, const Observations& baseline);
  Row rowOf(const Paired& cell, std::size_t series, std::size_t statistic) const;

  std::size_t combination_;
  const SeriesNames& series_;
  std::map<std::int64_t, Cells> iterations_;
  std::array<Cells, kOvers.size()> outcomes_;
};

}  // namespace simc::study
