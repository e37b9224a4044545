// This picks the means and sums out of each run's summary, and adds them to the samples from which
// the estimates are made.

#include "study/estimates.h"

#include <stdexcept>

#include "study/decimal.h"
#include "study/fields.h"
#include "support/text.h"

namespace simc::study {
namespace {

using report::Statistic;

enum SummaryColumn { kIteration, kType, kVariable, kCount, kSum, kMean, kColumns = 9 };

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
  const auto [entry, isNew] = numbers_.try_emplace(std::string(name), names_.size());
  if (isNew) names_.emplace_back(name);
  return entry->second;
}

RunFigures::RunFigures(std::string_view rows, SeriesNames& series) {
  while (!rows.empty()) {
    const std::string_view row = takeLine(rows);
    const std::vector<std::string_view> fields = fieldsOf(row, ',');
    const auto iteration = numberIn<std::int64_t>(fields[kIteration]);
    if (!iteration || fields.size() != kColumns) {
      throw std::runtime_error("not a row of a summary: " + inQuotes(row));
    }
    const std::size_t number = series.numberOf(concat(fields[kType], ',', fields[kVariable]));
    const Observation seen = {numberIn<double>(fields[kMean]), numberIn<double>(fields[kSum])};
    occupy(iterations[*iteration], number) = seen;
    Observation& sums = occupy(total, number);
    for (std::size_t i = 0; i < seen.size(); ++i) {
      if (seen[i]) sums[i] = sums[i].value_or(0) + *seen[i];
    }
  }
  if (!iterations.empty()) last = iterations.rbegin()->second;
}

std::string Row::fields() const {
  return concat(estimate.type, ',', estimate.variable, ',',
                estimate.statistic == Statistic::Mean ? "mean" : "sum", ',',
                intervalFields(estimate.value, values), ',',
                intervalFields(estimate.difference, pairs));
}

void Estimates::add(const RunFigures& run, const RunFigures& baseline) {
  const Observations none;
  for (const auto& [iteration, seen] : run.iterations) {
    const auto partner = baseline.iterations.find(iteration);
    add(iterations_[iteration], seen,
        partner == baseline.iterations.end() ? none : partner->second);
  }
  add(last_, run.last, baseline.last);
  add(total_, run.total, baseline.total);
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
  for (const auto& entry : iterations_) {
    each(entry.second, [&](const Row& row) { visit(entry.first, row); });
  }
}

void Estimates::each(const Cells& cells, const std::function<void(const Row&)>& visit) const {
  for (std::size_t number = 0; number < cells.size(); ++number) {
    if (!cells[number]) continue;
    const std::vector<std::string_view> name = fieldsOf(series_[number], ',');
    for (const Statistic statistic : {Statistic::Mean, Statistic::Sum}) {
      const auto& [values, differences] = (*cells[number])[static_cast<std::size_t>(statistic)];
      visit({{combination_, name[0], name[1], statistic, values.interval(), differences.interval()},
             values.size(),
             differences.size()});
    }
  }
}

}  // namespace simc::study
