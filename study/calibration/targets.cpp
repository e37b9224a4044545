// This checks each row of the targets against the model and the length of its runs, and compares a
// run's summary with them.

#include "study/calibration/targets.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

#include "data/rows.h"
#include "study/decimal.h"
#include "study/digest.h"
#include "study/inputs/csv_file.h"
#include "study/refusal.h"
#include "support/text.h"

namespace simc::study {
namespace {

enum TargetColumn { kWhen, kWhat, kValue, kSd };

std::vector<data::WantedColumn> targetColumns() {
  std::vector<data::WantedColumn> columns;
  for (const char* name : {"iteration", "outcome", "value", "sd"}) {
    columns.push_back({name,
                       name == std::string_view("outcome") ? ir::kVoid : ir::kDouble,
                       {},
                       data::Use::Element});
  }
  return columns;
}

// Each method reports what is wrong with its cell, and then gives nothing.
class TargetReader {
 public:
  TargetReader(CsvFile& file, const Conditions& conditions, const OutcomeNames& names)
      : rows_(file.source(), file.header(), file.diagnostics()),
        conditions_(conditions),
        names_(names) {
    const data::Record& header = file.header().record;
    for (const data::WantedColumn& column : targetColumns()) {
      const std::vector<std::size_t>& places = file.placesOf(cells_.size());
      if (places.empty()) {
        file.diagnostics()
            .report(Problem::DataColumn, header.span(),
                    "no column is named " + inQuotes(column.name))
            .hint("targets have the columns iteration, outcome, value and sd");
      } else {
        checkOneColumn(column, places, header, file.diagnostics());
      }
      file.requireSound();
      cells_.push_back(&rows_.column(column, places.front()));
    }
  }

  bool read(const std::function<void(const Outcome&, const Target&)>& take) {
    return rows_.read([&](const data::Record& record) {
      const std::optional<std::int64_t> iteration = iterationIn(record);
      const std::optional<Outcome> outcome = outcomeIn(record, iteration != 0);
      const std::optional<double> value = numberIn(record, kValue);
      const std::optional<double> sd = numberIn(record, kSd);
      if (sd && *sd <= 0) {
        cells_[kSd]
            ->reject(record, "is not above 0")
            .hint(
                "it is the standard deviation of the value's error; for a count, try its square "
                "root");
      }
      if (iteration && outcome && value && sd) take(*outcome, {*iteration, *value, *sd});
    });
  }

 private:
  std::optional<double> numberIn(const data::Record& record, TargetColumn column) const {
    const std::optional<ir::Value> value = cells_[column]->read(record);
    return value ? std::optional(ir::toDouble(*value)) : std::nullopt;
  }

  std::optional<std::int64_t> iterationIn(const data::Record& record) const {
    const data::CellReader& cell = *cells_[kWhen];
    if (cell.isMissing(record)) return 0;
    const std::optional<double> number = numberIn(record, kWhen);
    if (!number) return std::nullopt;
    const std::int32_t last = conditions_.iterations;
    if (*number < 1 || *number > last || *number != std::trunc(*number)) {
      cell.reject(record, concat("is not one of the iterations 1 to ", last))
          .hint(*number > last ? "run the model for longer, or delete the row"
                               : "leave the cell empty for an outcome of the whole run");
      return std::nullopt;
    }
    const auto iteration = static_cast<std::int64_t>(*number);
    if (iteration % conditions_.every == 0 || iteration == last) return iteration;
    cell.reject(record, concat("is not reported with --every ", conditions_.every));
    return std::nullopt;
  }

  std::optional<Outcome> outcomeIn(const data::Record& record, bool atIteration) const {
    const data::CellReader& cell = *cells_[kWhat];
    try {
      Outcome outcome = names_.parse(record.cells[cell.place()].text);
      if (!atIteration || outcome.over == Over::Final) return outcome;
      cell.reject(record, "is of the whole run, but the row has an iteration")
          .hint(concat("leave the iteration empty, or remove :",
                       kOvers[static_cast<std::size_t>(outcome.over)]));
    } catch (const Refusal& refusal) {
      cell.reject(record, "is no outcome of the model").hint(refusal.hint());
    }
    return std::nullopt;
  }

  data::Rows rows_;
  const Conditions& conditions_;
  const OutcomeNames& names_;
  std::vector<const data::CellReader*> cells_;  // by TargetColumn
};

}  // namespace

std::vector<std::int64_t> TargetGroup::iterations() const {
  std::vector<std::int64_t> all(targets.size());
  std::ranges::transform(targets, all.begin(), &Target::iteration);
  return all;
}

std::vector<double> TargetGroup::valuesAt(const std::vector<std::int64_t>& iterations,
                                          std::string_view rows) const {
  constexpr double kNone = std::numeric_limits<double>::quiet_NaN();
  std::vector<double> values(iterations.size(), kNone);
  if (isOfWholeRun()) {
    std::ranges::fill(values, outcome.valueIn(rows).value_or(kNone));
    return values;
  }
  const std::vector<Outcome::Reading> readings = outcome.readingsIn(rows);
  for (std::size_t i = 0; i < values.size(); ++i) {
    const auto later =
        std::ranges::upper_bound(readings, iterations[i], {}, &Outcome::Reading::iteration);
    if (later != readings.begin()) values[i] = (later - 1)->value.value_or(kNone);
  }
  return values;
}

Targets::Targets(const std::filesystem::path& path, const Conditions& conditions,
                 const OutcomeNames& names, Observer& observer) {
  CsvFile file(path, targetColumns(), observer);
  const bool sound =
      TargetReader(file, conditions, names).read([&](const Outcome& outcome, const Target& target) {
        add(outcome, target);
      });
  if (sound && groups_.empty()) {
    file.diagnostics().report(Problem::DataCell, file.header().record.span(),
                              "no target follows this header");
  }
  file.requireSound();
}

void Targets::add(const Outcome& outcome, const Target& target) {
  const auto group = std::ranges::find_if(groups_, [&](const TargetGroup& one) {
    return one.outcome.name == outcome.name && one.isOfWholeRun() == (target.iteration == 0);
  });
  if (group == groups_.end()) {
    groups_.push_back({outcome, {target}});
  } else {
    group->targets.push_back(target);
  }
}

std::size_t Targets::size() const {
  std::size_t size = 0;
  for (const TargetGroup& group : groups_) size += group.targets.size();
  return size;
}

std::string Targets::sha1() const {
  Digest digest;
  for (const auto& [outcome, targets] : groups_) {
    for (const auto& [iteration, value, sd] : targets) {
      digest.add(concat(iteration, ',', outcome.name, ',', summaryNumber(value), ',',
                        summaryNumber(sd), '\n'));
    }
  }
  return digest.finish();
}

std::optional<double> Targets::logLikelihood(std::string_view rows) const {
  double sum = 0;
  for (const TargetGroup& group : groups_) {
    const std::vector<double> values = group.valuesAt(group.iterations(), rows);
    for (std::size_t i = 0; i < values.size(); ++i) {
      const double error = (values[i] - group.targets[i].value) / group.targets[i].sd;
      sum -= error * error / 2;
    }
  }
  return std::isfinite(sum) ? std::optional(sum) : std::nullopt;
}

}  // namespace simc::study
