// This numbers the combinations and runs of a plan, and derives their seeds, arguments and table
// columns.

#include "study/plan.h"

#include <map>
#include <set>

#include "study/fields.h"
#include "study/refusal.h"
#include "support/text.h"

namespace simc::study {

void Plan::choose(const std::vector<std::string>& set, const std::vector<std::string>& vary,
                  const std::vector<Global>& globals) {
  std::map<std::string, std::string> fixed;  // the last --set of a name wins, as in a single run
  for (const std::string& text : set) {
    const Setting setting = parseSetting(text, globals);
    fixed[setting.name] = setting.value;
  }
  for (const auto& [name, value] : fixed) settings.push_back({name, value});

  const auto requireFewEnough = [&] {
    if (runs() > kMostRuns) throw Refusal(concat("a study can have at most ", kMostRuns, " runs"));
  };
  requireFewEnough();
  std::set<std::string> names;
  for (const std::string& text : vary) {
    const std::string& name = varied.emplace_back(text, globals).name();
    if (fixed.contains(name)) throw Refusal(inQuotes(name) + " is both set and varied");
    if (!names.insert(name).second) {
      throw Refusal(inQuotes(name) + " is varied twice", "list all its values after one --vary");
    }
    requireFewEnough();  // at each step, so that the product cannot overflow
  }
}

std::int64_t Plan::combinations() const {
  std::int64_t product = 1;
  for (const Varied& one : varied) product *= one.size();
  return product;
}

RunNumber Plan::run(std::int64_t combination, std::int64_t replication) const {
  return (replication - 1) * combinations() + combination;
}

// The seeds are consecutive, so that no two are equal. SplitMix64 scatters their start, so that the
// studies with seeds 1 and 2 do not overlap. They have at most 15 digits, which a spreadsheet
// keeps.
std::int64_t Plan::seedOf(std::int64_t replication) const {
  std::uint64_t z = static_cast<std::uint64_t>(seed) + 0x9e3779b97f4a7c15;
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return static_cast<std::int64_t>((z ^ (z >> 31)) >> 16) + replication;
}

std::vector<Setting> Plan::variedIn(std::int64_t combination) const {
  std::vector<Setting> chosen(varied.size());
  for (std::size_t i = varied.size(); i-- > 0;) {
    chosen[i] = {varied[i].name(), varied[i].value(combination % varied[i].size())};
    combination /= varied[i].size();
  }
  return chosen;
}

std::vector<std::string> Plan::arguments(RunNumber run) const {
  std::vector<std::string> words = {concat(iterations), "--seed",
                                    concat(seedOf(run / combinations() + 1))};
  for (const auto& group : {settings, variedIn(run % combinations())}) {
    for (const Setting& setting : group) words.insert(words.end(), {"--set", setting.text()});
  }
  if (every != 1) words.insert(words.end(), {"--every", concat(every)});
  words.insert(words.end(), {"--format", "summary"});
  return words;
}

std::string Plan::order(RunNumber run) const {
  std::string line = concat(run);
  for (const std::string& word : arguments(run)) line += ' ' + word;
  return line + " --no-progress\n";
}

std::string Plan::variedColumns() const {
  std::set<std::string> taken;
  for (const std::string_view columns : {kRunColumns, kEstimateColumns}) {
    for (const std::string_view column : fieldsOf(columns, ',')) taken.emplace(column);
  }
  std::string header;
  for (const Varied& one : varied) {
    std::string column = one.name();
    while (!taken.insert(column).second) column += '_';
    header += column + ',';
  }
  return header;
}

std::string Plan::variedFields(std::int64_t combination) const {
  std::string fields;
  for (const Setting& setting : variedIn(combination)) fields += setting.value + ',';
  return fields;
}

}  // namespace simc::study
