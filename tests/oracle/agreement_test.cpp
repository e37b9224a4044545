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

// The parts can run side by side.
constexpr int kProgramsPerPart = 170;
constexpr std::array kFirstSeeds{1, 1 + kProgramsPerPart, generator::kFirstSociety};

void expectAgreement(const Tally& tally) {
  EXPECT_EQ(generator::joined(tally.disagreements, "\n"), "") << "see docs/testing.md";
}

class GeneratedPrograms : public testing::TestWithParam<int> {};

TEST_P(GeneratedPrograms, RunOnTheJvmAsTheEvaluatorSays) {
  Tally tally;
  Batch batch(tally);
  for (int i = 0; i < kProgramsPerPart; ++i) batch.addGenerated(GetParam() + i);
  batch.compare();
  expectAgreement(tally);
  EXPECT_GE(tally.compared, kProgramsPerPart * 9 / 10);
}

INSTANTIATE_TEST_SUITE_P(Oracle, GeneratedPrograms, testing::ValuesIn(kFirstSeeds));

// A construct that is added to the language fails this until the generator writes it.
TEST(Generator, ReachesEveryConstructErrorAndSchedule) {
  constexpr int kPrograms = kFirstSeeds.size() * kProgramsPerPart;
  const test::Workspace workspace;
  Tally tally;
  for (int i = 0; i < kPrograms; ++i) {
    const int seed = kFirstSeeds[i / kProgramsPerPart] + i % kProgramsPerPart;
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
  EXPECT_THAT(tally.endedBy, Each(Ge(1)));
  EXPECT_LT(tally.endedByErrors(), kPrograms / 3);
  EXPECT_THAT(tally.withSchedule, Each(Ge(kPrograms / 6)));
  EXPECT_THAT(tally.crowdedInSchedule, Each(Ge(kPrograms / 50)));
  for (const passes::Schedule schedule :
       {passes::Schedule::Parallel, passes::Schedule::Independent}) {
    EXPECT_GE(tally.pagedInSchedule[static_cast<int>(schedule)], kPrograms / 60);
  }
  EXPECT_GE(tally.withKernel, kPrograms / 2);
  EXPECT_THAT(tally.withGain, Each(Ge(kPrograms / 5)));
  EXPECT_GE(tally.withCounter, kPrograms / 15);
  EXPECT_GE(tally.withPieces, kPrograms / 15);
  EXPECT_GE(tally.strict, kPrograms / 15);
  EXPECT_GE(tally.withData, kPrograms / 15);
}

// Corners that the generator seldom or never reaches.
TEST(WrittenPrograms, RunOnTheJvmAsTheEvaluatorSays) {
  Tally tally;
  Batch batch(tally);
  int files = 0;
  for (const auto& file :
       std::filesystem::directory_iterator(test::sourceFolder() / "tests/oracle/cases")) {
    if (file.path().extension() != ".scenario") continue;
    batch.addFile(file.path(), 4);
    ++files;
  }
  batch.compare();
  expectAgreement(tally);
  EXPECT_EQ(tally.compared, 2 * files);
}

}  // namespace
}  // namespace simc::oracle
