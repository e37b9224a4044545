// These tests stop studies in many ways, and check that the same command then gives the files of an
// undisturbed one.

#include "tests/study/study_user.h"

namespace simc::test {
namespace {

class Resuming : public StudyUser {
 protected:
  static std::string sweep(std::string_view more) {
    return concat("simc sweep m.scenario 3 --vary bonus=1:4:1 --replications 5 ", more);
  }

  // Leaves a study in the background that has made three runs and hangs in the fourth.
  std::string stall(std::string_view more) const {
    writeStallingJava(3);
    return concat("JAVA=./stalls ", sweep(more), " --jobs 1 2>err &\n",
                  "await eval '[ $(cat out/unfinished/local*.journal | grep -c ^=) = 3 ]'\n");
  }

  void expectAsIfUndisturbed(std::string_view more = "") const {
    succeed(sweep(concat("-d undisturbed ", more)));
    EXPECT_EQ(contents("out"), contents("undisturbed"));
  }
};

TEST_F(Resuming, AfterSigkillWithATornJournal) {
  succeed(stall("-d out") + R"(kill -KILL $!; await gone $(cat pids)
      truncate -s -5 out/unfinished/local-1.journal; touch out/.simc-pending-1-1)");
  EXPECT_FALSE(has("out/runs.csv"));
  EXPECT_THAT(fail(0, sweep("-d out --jobs 3")), HasSubstr("holds 2 of 20 runs"));
  expectAsIfUndisturbed();
}

TEST_F(Resuming, AfterCtrlCAndNotWhileAnotherIsRunning) {
  EXPECT_EQ(succeed(stall("-d out") + sweep("-d out 2>second; echo $?\n") +
                    "kill -INT -- -$!; wait $!; echo $?; gone $(cat pids)"),
            "3\n130\n");
  EXPECT_THAT(read("second"), HasSubstr("another simc is running a study in 'out'"));
  EXPECT_THAT(read("err"), HasSubstr("the same command resumes"));
  EXPECT_THAT(fail(0, sweep("-d out")), HasSubstr("holds 3 of 20 runs"));
  expectAsIfUndisturbed();
}

TEST_F(Resuming, AKilledJvmCostsOneRun) {
  writeTool("dies-once", "[ -e died ] || { touch died; kill -KILL $$; }; exec java \"$@\"");
  EXPECT_THAT(fail(3, "JAVA=./dies-once " + sweep("-d out --jobs 1")),
              AllOf(HasSubstr("killed by signal 9"), HasSubstr("1 of 20 runs failed")));
  EXPECT_THAT(fail(0, sweep("-d out")), HasSubstr("holds 19 of 20 runs"));
  expectAsIfUndisturbed();
}

TEST_F(Resuming, AfterAFullDisk) {
  const std::string many = "--replications 400 ";
  EXPECT_THAT(fail(3, "ulimit -f 100; " + sweep(many + "-d out")),
              AllOf(HasSubstr("File too large"), HasSubstr("the same command resumes")));
  EXPECT_FALSE(has("out/runs.csv"));
  succeed(sweep(many + "-d out"));
  expectAsIfUndisturbed(many);
}

// The states between the steps that end an extension, made by hand since they last microseconds.
TEST_F(Resuming, WhileResultsAreBeingReplaced) {
  succeed(sweep("-d out --replications 2\n") + stall("-d out") + "kill -KILL $!; wait");
  succeed("cp -r out whole; " + sweep("-d whole"));
  succeed("cat whole/.simc-results >>out/.simc-results");
  for (const char* renamed : {"runs.csv", "{runs.csv,estimates.csv,outcomes.csv,report.html}"}) {
    EXPECT_THAT(
        fail(0, concat("rm -rf cut; cp -r out cut; cp whole/", renamed, " cut; ", sweep("-d cut"))),
        HasSubstr("holds 11 of 20 runs"));
    EXPECT_EQ(contents("cut"), contents("whole"));
  }
  succeed("cp whole/*.* out; rm out/unfinished/earlier.journal; JAVA=false " + sweep("-d out"));
  expectAsIfUndisturbed();
}

TEST_F(Resuming, APlanThatWasTooLargeCanBeCutBack) {
  succeed(stall("-d out --replications 200000000") + "kill -KILL $!; wait");
  EXPECT_THAT(fail(0, sweep("-d out")), HasSubstr("holds 3 of 20 runs"));
  expectAsIfUndisturbed();
}

TEST_F(Resuming, ARandomSeedIsPickedOnce) {
  EXPECT_THAT(fail(0, sweep("-d out --seed random")), HasSubstr("the seed is"));
  const Files before = contents("out");
  EXPECT_THAT(fail(0, sweep("-d out --seed random")), HasSubstr("holds 20 of 20 runs"));
  EXPECT_EQ(contents("out"), before);
}

TEST_F(Resuming, AnyOtherStudyIsRefusedAndTheFolderKept) {
  succeed(sweep("-d out"));
  write("mine/report.html", "my own");
  write("edited/m.scenario", concat(kCoins, "int more;"));
  succeed(
      "cp -r out cut; sed -i '$d' cut/runs.csv; cp -r out broken; echo { >broken/study.json;"
      "cp -r out later; sed -i 's/\"format\": 1/\"format\": 99/' later/study.json");
  const Files before = contents(".");
  const std::pair<std::string, const char*> others[] = {
      {sweep("-d out --seed 2"), "it has --seed 1 where this command has --seed 2"},
      {sweep("-d out --every 2"), "--every 1"},
      {sweep("-d out --set divisor=2"), "it has no --set where"},
      {sweep("-d out --vary side=Heads"), "it has --vary bonus=1:4:1 where"},
      {sweep("-d out --replications 4"), "its results have 5 replications"},
      {"simc sweep m.scenario 4 --vary bonus=1:4:1 -d out", "it has 3 iterations"},
      {"cd edited; " + sweep("-d ../out"), "'m.scenario' is not the file"},
      {sweep("-d mine"), "it holds 'report.html' but no study"},
      {sweep("-d cut"), "runs.csv has been changed"},
      {sweep("-d broken"), "study.json is damaged"},
      {sweep("-d later"), "format 99"},
  };
  for (const auto& [command, message] : others) EXPECT_THAT(fail(2, command), HasSubstr(message));
  EXPECT_EQ(contents("."), before);
}

}  // namespace
}  // namespace simc::test
