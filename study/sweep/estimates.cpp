// This picks the means and sums out of each run's summary, and adds them to the samples from which
// the estimates are made.

#include "study/sweep/estimates.h"

#include "study/decimal.h"
#include "support/fields.h"
#include "support/text.h"

namespace simc::study {
namespace {

template <typename Item>
Item& occupy(std::vector<std::optional<Item>>& items, std::size_t index) {
  if (index >= items.size()) items.resize(index + 1);
  return items[index] ? *items[index] : items[index].emplace();
}

std::string intervalFields(const report::Interval& interval, std::int64_t size) {
  return concat(size > 0 ? summaryNumber(interval.estimate) : "", ',',
                size > 1 ? summaryNumber(interval.low) : "", ',',
                size > 1 ? summaryNumber(interval.high) : "");
}

}  // namespace

std::size_t SeriesNames::numberOf(std::string_view name) {
  std::size_t number = expected_ < names_.size() ? expected_ : 0;
  if (names_.empty() || names_[number] != name) {
    const auto [entry, isNew] = numbers_.try_emplace(std::string(name), names_.size());
    if (isNew) names_.emplace_back(name);
    number = entry->second;
  }
  expected_ = number + 1;
  return number;
}

RunFigures::RunFigures(std::string_view rows, SeriesNames& series) {
  while (!rows.empty()) {
    const SummaryRow row(takeLine(rows));
    const std::size_t number = series.numberOf(row.series);
    Observations& seen = iterations.try_emplace(iterations.end(), row.iteration)->second;
    if (seen.empty()) seen.reserve(series.size());
    occupy(seen, number) = row.figures;
    auto& both = occupy(courses, number);
    for (std::size_t i = 0; i < both.size(); ++i) both[i].add(row.figures[i]);
  }
}

Observations RunFigures::over(Over over) const {
  Observations all(courses.size());
  for (std::size_t number = 0; number < courses.size(); ++number) {
    if (const auto& both = courses[number])
      all[number] = {(*both)[0].over(over), (*both)[1].over(over)};
  }
  return all;
}

std::string Row::nameFields() const {
  return concat(estimate.type, ',', estimate.variable, ',',
                kStatistics[static_cast<std::size_t>(estimate.statistic)]);
}

std::string Row::figureFields() const {
  return concat(intervalFields(estimate.value, values), ',',
                intervalFields(estimate.difference, pairs));
}

void Estimates::add(const RunFigures& run, const RunFigures& baseline) {
  const Observations none;
  for (const auto& [iteration, seen] : run.iterations) {
    const auto partner = baseline.iterations.find(iteration);
    add(iterations_[iteration], seen,
        partner == baseline.iterations.end() ? none : partner->second);
  }
  for (std::size_t i = 0; i < outcomes_.size(); ++i) {
    add(outcomes_[i], run.over(static_cast<Over>(i)), baseline.over(static_cast<Over>(i)));
  }
}

void Estimates::add(Cells& cells, const Observations& run, const Observations& baseline) {
  if (cells.size() < run.size()) cells.resize(run.size());
  for (std::size_t number = 0; number < run.size(); ++number) {
    if (!run[number]) continue;
    const Observation& seen = *run[number];
    const Observation partner =
        number < baseline.size() ? baseline[number].value_or(Observation{}) : Observation{};
    auto& cell = occupy(cells, number);
    for (std::size_t i = 0; i < seen.size(); ++i) {
      if (seen[i]) cell[i].values.add(*seen[i]);
      if (seen[i] && partner[i]) cell[i].differences.add(*seen[i] - *partner[i]);
    }
  }
}

void Estimates::eachIteration(const std::function<void(std::int64_t, const Row&)>& visit) const {
  for (const auto& [iteration, cells] : iterations_) {
    for (std::size_t series = 0; series < cells.size(); ++series) {
      for (std::size_t i = 0; cells[series] && i < kStatistics.size(); ++i) {
        visit(iteration, rowOf((*cells[series])[i], series, i));
      }
    }
  }
}

void Estimates::eachOutcome(const std::function<void(Over, const Row&)>& visit) const {
  for (std::size_t series = 0; series < outcomes_.front().size(); ++series) {
    for (std::size_t i = 0; outcomes_.front()[series] && i < kStatistics.size(); ++i) {
      for (std::size_t over = 0; over < outcomes_.size(); ++over) {
        visit(static_cast<Over>(over), rowOf((*outcomes_[over][series])[i], series, i));
      }
    }
  }
}

Row Estimates::rowOf(const Paired& cell, std::size_t series, std::size_t statistic) const {
  std::string_view variable = series_[series];
  const std::string_view type = takeUntil(variable, ',');
  return {{combination_, type, variable, static_cast<Statistic>(statistic), cell.values.interval(),
           cell.differences.interval()},
          series,
          cell.values.size(),
          cell.differences.size()};
}

}  // namespace simc::study
