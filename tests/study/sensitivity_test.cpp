// These tests hold Sobol's indices to functions for which they are known, and check that their
// study stops, resumes and extends as a sweep does.

#include <set>

#include "study/sobol_points.h"
#include "tests/study/study_user.h"

namespace simc::test {
namespace {

TEST(SobolPoints, TheFirstSixtyFourHaveOneInEachSixtyFourthOfEveryDimension) {
  const study::SobolPoints points(5, 7);
  std::set<std::pair<int, int>> cells;
  for (int index = 63; index >= 0; --index) {
    for (int d = 0; d < 5; ++d) cells.emplace(d, static_cast<int>(64 * points[index][d]));
  }
  EXPECT_EQ(cells.size(), 5U * 64);
  EXPECT_NE(points[3], study::SobolPoints(5, 8)[3]);
}

class Sensitivity : public StudyUser {
 protected:
  void expectIndices(std::string_view row, double first, double total) const {
    SCOPED_TRACE(row);
    const std::vector<double> found = figures("out/indices.csv", row, 2);
    for (const auto& [at, known] : {std::pair(0, first), std::pair(3, total)}) {
      EXPECT_NEAR(found.at(at), known, 0.04);
      EXPECT_LE(found.at(at + 1), known);
      EXPECT_GE(found.at(at + 2), known);
      EXPECT_LT(found.at(at + 2) - found.at(at + 1), 0.25);
    }
  }

  static constexpr std::string_view kOfCoins =
      "simc sensitivity m.scenario 2 --range bonus=0:5 --outcome Coin/gain:total ";
};

// `noisy` is far from 0, and has the variance pi^2 / 3 from x and a third of that from chance.
TEST_F(Sensitivity, FindsTheIndicesOfTheIshigamiFunctionAndOfChance) {
  write("i.scenario", R"(double x; double y; double z;
      watched double f = sin(x) + 7.0 * sin(y) ^ 2.0 + 0.1 * z ^ 4.0 * sin(x);
      watched double noisy = 1000000.0 + x + normal(0.0, 1.0471976);
      type T { void iterate(int i) {} } create 1 of T();)");
  EXPECT_EQ(fail(0,
                 "simc sensitivity i.scenario 1 --range={x,y,z}=-3.14159265:3.14159265 -d out "
                 "--outcome Scenario/f --outcome Scenario/noisy"),
            "");
  EXPECT_THAT(read("out/indices.csv"),
              StartsWith("outcome,name,first,first_low,first_high,total,total_low,total_high\n"));
  expectIndices("/f,x,", 0.314, 0.558);
  expectIndices("/f,y,", 0.442, 0.442);
  expectIndices("/f,z,", 0, 0.244);
  expectIndices("/f,(chance),", 0, 0);
  expectIndices("/noisy,x,", 0.75, 0.75);
  expectIndices("/noisy,y,", 0, 0);
  expectIndices("/noisy,(chance),", 0.25, 0.25);
}

TEST_F(Sensitivity, ResumesAndExtendsToTheFilesOfAnUndisturbedStudy) {
  killAfter(7, concat(kOfCoins, "--samples 4"));
  EXPECT_THAT(fail(0, concat(kOfCoins, "--samples 4 -d out")), HasSubstr("holds 7 of 16 runs"));
  EXPECT_THAT(fail(0, concat(kOfCoins, "--samples 8 -d out --jobs 1")),
              HasSubstr("holds 16 of 32 runs"));
  succeed(concat(kOfCoins, "--samples 8 -d whole --jobs 3"));
  EXPECT_EQ(contents("out"), contents("whole"));

  EXPECT_THAT(
      fail(0, concat("JAVA=false ", kOfCoins, "--samples 8 -d out --outcome Scenario/calls")),
      HasSubstr("'Scenario/calls' does not vary"));
  EXPECT_THAT(read("out/indices.csv"), HasSubstr("\nScenario/calls,bonus,,,,,,\n"));
  EXPECT_THAT(fail(2, "simc sweep m.scenario 2 -d out"), HasSubstr("made by 'simc sensitivity'"));
  EXPECT_THAT(fail(2, concat(kOfCoins, "--range divisor=1:2 -d out")),
              HasSubstr("it has --range bonus=0:5 where"));
}

TEST_F(Sensitivity, LeavesOutTheSamplesOfFailedRuns) {
  EXPECT_THAT(fail(1, concat(kOfCoins, "--range divisor=0:7 --samples 16 -d out --jobs 1")),
              AllOf(HasSubstr("division by zero"), HasSubstr("of 16 samples, in which a run")));
  EXPECT_THAT(read("out/failures.txt"), HasSubstr("--set divisor=0 "));
  EXPECT_EQ(figures("out/indices.csv", ",bonus,", 2).size(), 6U);
}

TEST_F(Sensitivity, MistakesAreRefusedBeforeAnythingIsWritten) {
  const std::pair<const char*, const char*> mistakes[] = {
      {"--range bonus=0:5", "needs an outcome"},
      {"--outcome Coin/gain", "no input has a range"},
      {"--range bonus=0:5 --outcome Coin/gain --samples 1", "at least 2 samples"},
      {"--range bonus=0:5 --outcome Coin/gain --samples 2000000000", "at most 1000000000 runs"},
  };
  for (const auto& [more, message] : mistakes) {
    EXPECT_THAT(fail(2, concat("simc sensitivity m.scenario 1 -d out ", more)), HasSubstr(message));
  }
  EXPECT_FALSE(has("out"));
}

}  // namespace
}  // namespace simc::test
