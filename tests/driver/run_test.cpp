// These tests use `simc run` as a user would, with real Jasmin and a real JVM.

#include "driver/progress.h"
#include "tests/driver/models.h"
#include "tests/driver/user.h"

namespace simc::test {
namespace {

class Running : public User {
 protected:
  Running() { write("m.scenario", kCounter); }
};

TEST_F(Running, PassesItsOptionsOnAndLeavesNothing) {
  const Files before = contents(".");
  EXPECT_EQ(succeed("simc run m.scenario 5 --set step=2 --set=mode=Car --every 2 --format csv "
                    "--threads 1 --seed -7 --no-progress -O0 --package p"),
            "iteration,type,id,n\n2,Counter,1,2\n4,Counter,1,4\n5,Counter,1,5\n");
  EXPECT_EQ(contents("."), before);
}

TEST_F(Running, ARandomSeedIsToldAndCanBeRepeated) {
  write("dice.scenario",
        "type D { watched int x = 0 ... 1000000000; void iterate(int i) {} } create 2 of D();");
  const Outcome first = type("simc run dice.scenario 1 --seed random");
  ASSERT_THAT(first.err, StartsWith("simc: note: the seed is "));
  EXPECT_EQ(succeed("simc run dice.scenario 1 --seed " + split(first.err, ' ').back()), first.out);
  EXPECT_EQ(succeed("simc run dice.scenario 1 --seed 18446744073709551615"),
            succeed("simc run dice.scenario 1 --seed -1"));
}

TEST_F(Running, AFailedRunKeepsItsStatusAndTheEarlierFiles) {
  write("rows", "earlier");
  const Files before = contents(".");
  EXPECT_EQ(fail(1, "simc run m.scenario 1 --set step=0 --output rows --report r.html"),
            "m.scenario:5: runtime error: division by zero (Counter 1, iteration 1)\n"
            "simc: note: to see what led Counter:1 there, run:\n"
            "    simc run m.scenario 1 --set step=0 --output rows --report r.html --seed 1 "
            "--trace Counter:1\n");
  EXPECT_THAT(fail(2, "simc run m.scenario 1 --set fixed=1 --output rows"), HasSubstr("fixed"));
  EXPECT_EQ(contents("."), before);
}

TEST_F(Running, AReportTakesThePlaceOfRows) {
  EXPECT_EQ(succeed("ln -s rows.csv link; simc run m.scenario 1 --report r.html --output link"),
            "");
  EXPECT_TRUE(read("r.html").find("m.scenario") != std::string::npos);
  EXPECT_EQ(read("rows.csv"),
            "iteration,type,variable,n,sum,mean,sd,min,max\n1,Counter,n,1,2.0,2.0,,2.0,2.0\n");
}

TEST_F(Running, StandardOutputAndPipesAreWrittenNotReplaced) {
  write("log", "earlier\n");
  succeed("simc run m.scenario 1 --output /dev/stdout >>log");
  EXPECT_EQ(read("log"), "earlier\nCounter/n (1): 2\n");
  EXPECT_EQ(succeed("mkfifo p; cat p & simc run m.scenario 1 --output p; wait; test -p p"),
            "Counter/n (1): 2\n");
}

TEST_F(Running, AClosedPipeEndsItQuietly) {
  const Outcome outcome = type("set -o pipefail; simc run m.scenario 2000000000 | head -1");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out + outcome.err, "Counter/n (1): 2\n");
}

TEST_F(Running, OddNamesWorkInAnAsciiLocale) {
  write("-a 'b' $(c) é.scenario", kCounter);
  succeed(R"(export LC_ALL=C TMPDIR="$PWD/t: é%41 *"; mkdir "$TMPDIR"
             simc run --output $'\xe9 "x"' -- -a*.scenario 1 && rmdir "$TMPDIR")");
  EXPECT_EQ(read("\xe9 \"x\""), "Counter/n (1): 2\n");
}

TEST_F(Running, ToolsMayBeCommandsAndAJvmsNoticesAreNoErrors) {
  writeTool("my tools/jasmin", "exec jasmin \"$@\"");
  EXPECT_EQ(succeed("JAVA_TOOL_OPTIONS=-Xmx200m JAVA='java -Xss2m' JASMIN='my tools/jasmin' "
                    "simc run m.scenario 1"),
            "Counter/n (1): 2\n");
}

TEST(ProgressLine, TimeLeftGoesByTheRunsOfThisCommand) {
  using namespace std::chrono_literals;
  using driver::progressLine;
  EXPECT_EQ(progressLine(50, 100, 0, 9s), "[##########----------] 50 of 100 runs");
  EXPECT_EQ(progressLine(60, 100, 10, 20s),
            "[############--------] 60 of 100 runs, 1 min 20 s left");
  EXPECT_EQ(progressLine(1, 100, 1, 100s), "[--------------------] 1 of 100 runs, 2 h 45 min left");
  EXPECT_EQ(progressLine(1, 1, 1, 1s), "[####################] 1 of 1 run");
}

}  // namespace
}  // namespace simc::test
