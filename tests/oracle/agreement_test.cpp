// These tests are the oracle's share of the suite. Generated programs and the written ones in
// cases/ must print on the JVM exactly what the evaluator in semantics/ says they should.
#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/oracle/compare/batch.h"
#include "tests/oracle/generator/dice.h"

namespace simc::oracle {
namespace {

using testing::Each;
using testing::Ge;

// The three kinds of program can be compared side by side.
enum class Family { Mixed, Microsimulations, Societies };
constexpr std::array kFamilies{Family::Mixed, Family::Microsimulations, Family::Societies};

std::vector<int> seedsOf(Family family) {
  const std::size_t count = family == Family::Mixed ? 200 : 90;
  std::vector<int> seeds;
  for (int seed = family == Family::Societies ? generator::kFirstSociety : 1; seeds.size() < count;
       ++seed) {
    if (generator::isMicrosimulation(seed) == (family == Family::Microsimulations))
      seeds.push_back(seed);
  }
  return seeds;
}

// These are corners that the generator seldom or never reaches.
std::vector<std::filesystem::path> writtenPrograms() {
  std::vector<std::filesystem::path> paths;
  for (const auto& file :
       std::filesystem::directory_iterator(test::sourceFolder() / "tests/oracle/cases")) {
    if (file.path().extension() == ".scenario") paths.push_back(file.path());
  }
  return paths;
}

void expectAgreement(const Tally& tally) {
  EXPECT_EQ(generator::joined(tally.disagreements, "\n"), "") << "see docs/testing.md";
}

class GeneratedPrograms : public testing::TestWithParam<Family> {};

TEST_P(GeneratedPrograms, RunOnTheJvmAsTheEvaluatorSays) {
  Tally tally;
  Batch batch(tally);
  const std::vector<int> seeds = seedsOf(GetParam());
  for (const int seed : seeds) batch.addGenerated(seed);
  batch.compare();
  expectAgreement(tally);
  EXPECT_GE(tally.compared, seeds.size() * 9 / 10);
}

INSTANTIATE_TEST_SUITE_P(Oracle, GeneratedPrograms, testing::ValuesIn(kFamilies));

// A construct that is added to the language fails this until the generator writes it.
TEST(Generator, ReachesEveryConstructErrorAndSchedule) {
  std::vector<int> seeds;
  for (const Family family : kFamilies)
    std::ranges::copy(seedsOf(family), std::back_inserter(seeds));
  const auto programs = std::ssize(seeds);
  const test::Workspace workspace;
  Tally tally;
  for (const int seed : seeds) {
    const generator::Sample sample = generator::generate(seed);
    save(sample, workspace.path());
    const Subject subject(concat(seed), workspace.path() / generator::Sample::kScenario,
                          sample.settings, kFuelForGenerated);
    if (subject.trace) tally.count(subject);
  }
  // Only the other languages and the optimiser make these.
  tally.coverage.expressions.set(ir::Expr::Node(ir::Conditional{}).index());
  tally.coverage.statements.set(ir::Stmt::Node(ir::Fail{}).index());
  tally.coverage.statements.set(ir::Stmt::Node(ir::EachRow{}).index());
  EXPECT_TRUE(tally.coverage.expressions.all()) << tally.coverage.expressions;
  EXPECT_TRUE(tally.coverage.statements.all()) << tally.coverage.statements;
  EXPECT_TRUE(tally.coverage.builtins.all()) << tally.coverage.builtins;
  EXPECT_TRUE(tally.coverage.spaceOps.all()) << tally.coverage.spaceOps;
  for (const ir::BuiltinInfo& info : ir::builtins()) {
    if (info.group == ir::BuiltinGroup::Special || info.group == ir::BuiltinGroup::Internal)
      continue;
    EXPECT_TRUE(tally.coverage.wideBuiltins[static_cast<int>(info.builtin)]) << info.name;
  }
  EXPECT_LT(tally.endedByErrors(), programs / 3);
  EXPECT_THAT(tally.withSchedule, Each(Ge(programs / 6)));
  EXPECT_THAT(tally.crowdedInSchedule, Each(Ge(programs / 50)));
  for (const passes::Schedule schedule :
       {passes::Schedule::Parallel, passes::Schedule::Independent}) {
    EXPECT_GE(tally.pagedInSchedule[static_cast<int>(schedule)], programs / 100);
  }
  EXPECT_GE(tally.withKernel, programs / 2);
  EXPECT_THAT(tally.withGain, Each(Ge(programs / 8)));
  EXPECT_GE(tally.withCounter, programs / 25);
  EXPECT_GE(tally.withPieces, programs / 15);
  EXPECT_GE(tally.strict, programs / 15);
  EXPECT_GE(tally.withData, programs / 15);

  // Some errors end fewer than one generated program in 400.
  for (const std::filesystem::path& path : writtenPrograms()) {
    const Subject subject(path, path, {.iterations = 4, .strict = true}, kFuelForGenerated);
    if (subject.trace) tally.count(subject);
  }
  EXPECT_THAT(tally.endedBy, Each(Ge(1)));
}

TEST(WrittenPrograms, RunOnTheJvmAsTheEvaluatorSays) {
  Tally tally;
  Batch batch(tally);
  for (const std::filesystem::path& path : writtenPrograms()) batch.addFile(path, 4);
  batch.compare();
  expectAgreement(tally);
  EXPECT_EQ(tally.compared, 2 * writtenPrograms().size());
}

}  // namespace
}  // namespace simc::oracle
