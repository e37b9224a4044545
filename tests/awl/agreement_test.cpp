// This test holds compiled AWL to the interpreter on generated programs: every line of every turn,
// and the line and cause of a runtime error. SIMC_SEEDS=FIRST:LAST chooses other programs.

#include <gmock/gmock.h>

#include <map>

#include "tests/awl/program.h"

namespace simc::test::awl {
namespace {

TEST(Awl, CompiledProgramsAgreeWithTheInterpreter) {
  std::vector<Trial> trials;
  std::map<std::string, std::size_t> endings;
  for (const std::uint64_t seed : seedsToTry(60)) {
    Program program = generate(seed);
    Trial trial{"war.awl", textOf(program), program.size < 64 ? 6 : 1};
    trial.seed = static_cast<std::int64_t>(seed);
    const Variable& second = program.common[1];
    if (seed % 3 == 0) trial.settings[second.name] = spelling({second.type, 1});
    if (!interpret(program, trial)) continue;
    ++endings[trial.stop ? trial.stop->word : "no error"];
    trials.push_back(std::move(trial));
  }
  EXPECT_EQ(disagreements(trials), "");

  // The programs would show little if most failed at once, or if none did.
  EXPECT_GT(endings["no error"], trials.size() / 3) << testing::PrintToString(endings);
  for (const char* word : {"location", "team", "ant"}) EXPECT_GT(endings[word], 0U) << word;
  RecordProperty("endings", testing::PrintToString(endings));
}

}  // namespace
}  // namespace simc::test::awl
