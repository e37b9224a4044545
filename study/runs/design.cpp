// This checks what all of a study's runs have in common, derives their seeds, and words the
// arguments of each.

#include "study/runs/design.h"

#include <algorithm>

#include "study/inputs/outcome_names.h"
#include "study/refusal.h"
#include "support/text.h"

namespace simc::study {

void requireFewEnough(std::int64_t runs) {
  if (runs > kMostRuns) throw Refusal(concat("a study can have at most ", kMostRuns, " runs"));
}

// The seeds are consecutive, so that no two are equal. SplitMix64 scatters their start, so that the
// studies with seeds 1 and 2 do not overlap. They have at most 15 digits, which a spreadsheet
// keeps.
std::int64_t runSeed(std::int64_t seedOfStudy, std::int64_t index) {
  std::uint64_t z = static_cast<std::uint64_t>(seedOfStudy) + 0x9e3779b97f4a7c15;
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return static_cast<std::int64_t>((z ^ (z >> 31)) >> 16) + index;
}

std::vector<std::string> Conditions::arguments(const Run& run) const {
  std::vector<std::string> words = {concat(iterations), "--seed", concat(run.seed)};
  for (const std::vector<Setting>* group : {&settings, &run.settings}) {
    for (const Setting& setting : *group) words.insert(words.end(), {"--set", setting.text()});
  }
  if (every != 1) words.insert(words.end(), {"--every", concat(every)});
  words.insert(words.end(), {"--format", "summary"});
  return words;
}

std::string Conditions::order(RunNumber number, const Run& run) const {
  std::string line = concat(number);
  for (const std::string& word : arguments(run)) (line += ' ') += word;
  return line + " --no-progress\n";
}

Conditions conditionsOf(const StudyOptions& options, const ir::Program& program) {
  Conditions conditions{options.iterations, options.every, program.strict,
                        parseSettings(options.settings, settableGlobals(program))};
  if (options.iterations == 0) throw Refusal("a study needs at least one iteration");
  if (watchedIn(program).empty()) {
    throw Failure(Status::Model, "the model watches nothing, so a study would have no results",
                  "write 'watched' before the variables to be measured");
  }
  return conditions;
}

}  // namespace simc::study
