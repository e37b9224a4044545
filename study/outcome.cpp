// This reads the rows of a summary, and reduces a variable's course to its final value, its total
// and its peak.

#include "study/outcome.h"

#include <cmath>
#include <stdexcept>

#include "support/fields.h"
#include "support/text.h"

namespace simc::study {

SummaryRow::SummaryRow(std::string_view line) {
  enum Column { kIteration, kType, kVariable, kCount, kSum, kMean, kUsed };
  std::array<std::string_view, kUsed> fields;
  std::string_view rest = line;
  for (std::string_view& field : fields) field = takeUntil(rest, ',');
  const auto number = numberIn<std::int64_t>(fields[kIteration]);
  if (!number || rest.empty())
    throw std::runtime_error("not a row of a summary: " + inQuotes(line));
  iteration = *number;
  series = {fields[kType].data(), fields[kType].size() + 1 + fields[kVariable].size()};
  figures = {numberIn<double>(fields[kMean]), numberIn<double>(fields[kSum])};
}

std::int64_t lastIterationIn(std::string_view rows) {
  if (rows.empty()) return 0;
  rows.remove_suffix(1);
  return SummaryRow(rows.substr(rows.rfind('\n') + 1)).iteration;
}

void Course::add(std::optional<double> value) {
  auto& [last, total, peak] = values_;
  if (last && value) {
    rose_ = rose_ || *value > *last;
    fell_ = fell_ || *value < *last;
  }
  last = value;
  if (!value) return;
  total = total.value_or(0) + *value;
  // One NaN makes the peak NaN, as it does the total.
  if (!peak || *value > *peak || std::isnan(*value)) peak = value;
}

std::vector<Outcome::Reading> Outcome::readingsIn(std::string_view rows) const {
  std::vector<Reading> readings;
  const std::string start = series + ',';
  while (!rows.empty()) {
    const std::string_view line = takeLine(rows);
    if (!line.substr(line.find(',') + 1).starts_with(start)) continue;
    const SummaryRow row(line);
    readings.push_back({row.iteration, row.figures[static_cast<std::size_t>(statistic)]});
  }
  return readings;
}

std::optional<double> Outcome::valueIn(std::string_view rows) const {
  Course course;
  for (const Reading& reading : readingsIn(rows)) course.add(reading.value);
  const std::optional<double> value = course.over(over);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

std::optional<std::string> cautionOnEvery(const Outcome& outcome, std::int32_t every) {
  if (every == 1 || outcome.over == Over::Final) return std::nullopt;
  return concat("with --every ", every, ", ", inQuotes(outcome.name),
                " covers only the reported iterations");
}

}  // namespace simc::study
