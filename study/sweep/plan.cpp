// This numbers the combinations and runs of a plan, and derives their seeds, settings and table
// columns.

#include "study/sweep/plan.h"

#include <algorithm>

#include "study/refusal.h"
#include "support/text.h"

namespace simc::study {
namespace {

constexpr std::string_view kReplicationColumns = "replication,seed,";

}  // namespace

void Plan::choose(const std::vector<Setting>& set, const std::vector<std::string>& vary,
                  const std::vector<Global>& globals) {
  requireFewEnough(runs());
  for (const std::string& text : vary) {
    const std::string& name = varied.emplace_back(text, globals).name();
    if (isAmong(set, name)) throw Refusal(inQuotes(name) + " is both set and varied");
    if (std::ranges::count(varied, name, &Varied::name) > 1) {
      throw Refusal(inQuotes(name) + " is varied twice", "list all its values after one --vary");
    }
    requireFewEnough(runs());  // at each step, so that the product cannot overflow
  }
  for (const std::string& name : rows.names()) {
    const bool isVaried = std::ranges::count(varied, name, &Varied::name) > 0;
    if (!isVaried && !isAmong(set, name)) continue;
    throw Refusal(concat(inQuotes(name), " is ", isVaried ? "varied" : "set",
                         ", and also has a column in the file of --rows"),
                  "remove the option or the column");
  }
}

std::int64_t Plan::combinations() const {
  std::int64_t product = 1;
  for (const Varied& one : varied) product *= one.size();
  return product;
}

RunNumber Plan::numberOf(std::int64_t combination, std::int64_t replication) const {
  return (replication - 1) * combinations() + combination;
}

Run Plan::run(RunNumber number) const {
  const std::int64_t replication = number / combinations() + 1;
  Run run{runSeed(seed, replication), variedIn(number % combinations())};
  rows.addSettings(replication - 1, run.settings);
  return run;
}

std::vector<Setting> Plan::variedIn(std::int64_t combination) const {
  std::vector<Setting> chosen(varied.size());
  for (std::size_t i = varied.size(); i-- > 0;) {
    chosen[i] = {varied[i].name(), varied[i].value(combination % varied[i].size())};
    combination /= varied[i].size();
  }
  return chosen;
}

std::vector<std::string> Plan::changingNames() const {
  std::vector<std::string> names = rows.names();
  for (const Varied& one : varied) names.push_back(one.name());
  return names;
}

RunsLayout Plan::layout(std::int64_t listedReplications) const {
  const auto entry = [this, listedReplications](std::int64_t index) {
    const std::int64_t combination = index / listedReplications;
    const std::int64_t replication = index % listedReplications + 1;
    return RunsLayout::Entry{
        numberOf(combination, replication),
        concat(variedFields(combination), replication, ',', runSeed(seed, replication), ',')};
  };
  return {concat(variedColumns(), kReplicationColumns), combinations() * listedReplications, entry};
}

// A name has the same column in runs.csv and estimates.csv, and wherever else that one is free.
std::string Plan::variedColumns(std::string_view otherColumns) const {
  std::vector<std::string> names(varied.size());
  std::ranges::transform(varied, names.begin(), &Varied::name);
  return leadingFields(asColumns(names, concat(kReplicationColumns, kSummaryColumns, ',',
                                               kEstimateColumns, ',', otherColumns)));
}

std::string Plan::variedFields(std::int64_t combination) const {
  std::string fields;
  for (const Setting& setting : variedIn(combination)) fields += setting.value + ',';
  return fields;
}

}  // namespace simc::study
