// These tests give a global and a variable of a type called Scenario the same name, and check that
// every table tells them apart, also in a study that release 0.1.0 stored.

#include "tests/driver/user.h"

namespace simc::test {
namespace {

class Namesakes : public User {
 protected:
  Namesakes() {
    std::filesystem::copy(sourceFolder() / "tests/study/format-1", path(),
                          std::filesystem::copy_options::recursive);
  }
};

// A field needs no other name here, because its rows have an id.
TEST_F(Namesakes, HaveACellEachInCsv) {
  EXPECT_EQ(succeed("simc run namesakes.scenario 1 --format csv"),
            "iteration,type,id,x,other,early[0],early[1],e,other[0],Scenario.early[0],Scenario."
            "late,Scenario.e,late\n"
            "1,Scenario,1,100,7,,,,,,,,\n"
            "1,Scenario,2,100,7,,,,,,,,\n"
            "1,Scenario,,5,,1,2,Left,8,30,40,Small,4\n");
}

TEST_F(Namesakes, HaveARowEachInOldAndNewStudies) {
  const std::string sweep = "simc sweep namesakes.scenario 2 --jobs 1 ";
  const std::string estimates = "grep ^2,.*mean namesakes/estimates.csv | cut -d, -f3,5 | xargs";
  EXPECT_EQ(succeed("JAVA=false " + sweep + "--replications 2 -d namesakes && " + estimates),
            "Scenario.x,100.0 other,7.0 x,5.0 early[0],1.0 early[1],2.0 e=Left,1.0 e=Right,0.0 "
            "other[0],8.0 Scenario.early[0],30.0 Scenario.late,40.0 Scenario.e=Small,1.0 "
            "Scenario.e=Large,0.0 late,4.0\n");
  EXPECT_TRUE(read("namesakes/report.html").find(R"("variable":"Scenario.x")") !=
              std::string::npos);

  succeed(sweep + "--replications 3 -d namesakes && " + sweep + "--replications 3 -d new");
  EXPECT_EQ(contents("namesakes"), contents("new"));
  // The runtime itself gives these names, so that a row of runs.csv can be repeated.
  EXPECT_EQ(succeed("simc run namesakes.scenario 2 --format summary | tail -n +2"),
            succeed("grep ^3, new/runs.csv | cut -d, -f3-"));
}

}  // namespace
}  // namespace simc::test
