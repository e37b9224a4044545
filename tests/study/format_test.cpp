// The folders in format-1 were written by simc 0.1.0. They stand for users' folders, so they are
// never regenerated: a release that cannot extend them to what it would make itself is wrong.

#include "tests/driver/user.h"

namespace simc::test {
namespace {

class FormatOne : public User {
 protected:
  FormatOne() {
    std::filesystem::copy(sourceFolder() / "tests/study/format-1", path(),
                          std::filesystem::copy_options::recursive);
  }

  static std::string sweep(std::string_view more) {
    return concat("simc sweep shop.scenario 4 --vary price=1.5:2.5:1 --vary day=Week,Sunday ",
                  "--set customers=5 --seed -42 --every 3 ", more);
  }
};

TEST_F(FormatOne, AFinishedStudyOpensWithoutRunningAnything) {
  const std::string runs = read("finished/runs.csv");
  EXPECT_THAT(fail(0, "JAVA=false " + sweep("--replications 2 -d finished")),
              HasSubstr("holds 8 of 8 runs"));
  EXPECT_EQ(read("finished/runs.csv"), runs);
  EXPECT_TRUE(has("finished/report.html"));
}

TEST_F(FormatOne, AFinishedStudyGainsOutcomesAndRatiosButKeepsAUsersFile) {
  write("finished/outcomes.csv", "my own");
  const std::string again = "JAVA=false " + sweep("--replications 2 -d finished");
  EXPECT_THAT(fail(0, again), HasSubstr("outcomes.csv' is not as simc wrote it"));
  EXPECT_EQ(read("finished/outcomes.csv"), "my own");
  succeed("rm finished/outcomes.csv; " + again +
          " --cost Customer/spent:sum --effect Customer/spent:total");
  EXPECT_THAT(read("finished/outcomes.csv"), StartsWith("price,day,type,variable,statistic,over,"));
  EXPECT_EQ(linesOf(read("finished/icer.csv")).size(), 5U);
  EXPECT_THAT(read("finished/study.json"), HasSubstr("\"format\": 1,"));
}

TEST_F(FormatOne, BothExtendToWhatANewStudyGives) {
  succeed(sweep("--replications 3 -d new"));
  EXPECT_THAT(fail(0, sweep("--replications 3 -d finished")), HasSubstr("holds 8 of 12 runs"));
  EXPECT_THAT(fail(0, sweep("--replications 3 -d killed")), HasSubstr("holds 3 of 12 runs"));
  EXPECT_EQ(contents("finished"), contents("new"));
  EXPECT_EQ(contents("killed"), contents("new"));
}

}  // namespace
}  // namespace simc::test
