// These tests run whole studies on this machine, and check the files that they leave.

#include <cmath>
#include <set>

#include "tests/study/study_user.h"

namespace simc::test {
namespace {

using Sweeping = StudyUser;

TEST_F(Sweeping, RunsEveryCombinationOnPairedSeeds) {
  EXPECT_EQ(fail(0,
                 "simc sweep m.scenario 3 --vary bonus=0:20:10 --vary side=Tails,Heads "
                 "--replications 5 --every 2 -d out"),
            "");
  EXPECT_EQ(succeed("ls out; head -qn1 out/*.csv"),
            "estimates.csv\noutcomes.csv\nreport.html\nruns.csv\nstudy.json\n"
            "bonus,side,iteration,type,variable,statistic,estimate,low,high,difference,"
            "difference_low,difference_high\n"
            "bonus,side,type,variable,statistic,over,runs,estimate,low,high,difference,"
            "difference_low,difference_high,q025,median,q975\n"
            "bonus,side,replication,seed,iteration,type,variable,n,sum,mean,sd,min,max\n");

  const auto gains = rows("out/runs.csv", ",3,Coin,gain,");
  ASSERT_EQ(gains.size(), 30U);
  std::set<std::string> seeds;
  std::set<double> luck;
  for (std::size_t i = 0; i < gains.size(); ++i) {
    EXPECT_EQ(concat(gains[i][0], gains[i][1], gains[i][2]),
              concat(i / 10 * 10, i / 5 % 2 == 0 ? "Tails" : "Heads", i % 5 + 1));
    EXPECT_EQ(gains[i][3], gains[i % 5][3]);
    seeds.insert(gains[i][3]);
    luck.insert(std::stod(gains[i][9]) - std::stod(gains[i][0]));
  }
  EXPECT_EQ(seeds.size(), 5U);
  EXPECT_THAT(luck.size(), AllOf(testing::Gt(1U), testing::Le(5U)));

  // The draws cancel in a pair, which leaves the bonus of four coins and no doubt about it.
  const auto best = rows("out/estimates.csv", "20,Heads,3,Coin,gain,sum,").at(0);
  EXPECT_THAT(std::vector(best.begin() + 9, best.end()), ElementsAre("80.0", "80.0", "80.0"));
  double sum = 0;
  double squares = 0;
  for (std::size_t i = 25; i < 30; ++i) {
    sum += std::stod(gains[i][8]);
    squares += std::pow(std::stod(gains[i][8]), 2);
  }
  const double reach = 2.776445 * std::sqrt((squares - sum * sum / 5) / 4 / 5);
  EXPECT_NEAR(std::stod(best[6]), sum / 5, 1e-9);
  EXPECT_NEAR(std::stod(best[7]), sum / 5 - reach, 1e-5);
  EXPECT_NEAR(std::stod(best[8]), sum / 5 + reach, 1e-5);

  // The last run of a warm JVM is what a new one gives.
  EXPECT_EQ(succeed("grep ^20,Heads,5, out/runs.csv | cut -d, -f5-"),
            succeed("simc run m.scenario 3 --set bonus=20 --set side=Heads --every 2 --format "
                    "summary --seed " +
                    gains.back()[3] + " | tail -n +2"));
}

TEST_F(Sweeping, AThousandRunsShareTwoJvmsAndNoState) {
  writeTool("counted", "echo >>starts; exec java \"$@\"");
  EXPECT_THAT(fail(0,
                   "JAVA=./counted simc sweep m.scenario 2 --replications 1000 -d out "
                   "--jobs 2 --progress --package p.q"),
              testing::EndsWith("] 1000 of 1000 runs\n"));
  EXPECT_EQ(read("starts"), "\n\n");
  EXPECT_EQ(rows("out/runs.csv", ",2,Scenario,calls,1,8.0,").size(), 1000U);
  EXPECT_EQ(rows("out/runs.csv", ",2,Coin,tosses,1,8.0,").size(), 1000U);
}

// The run lasts until simc has drawn a share of it, and Ctrl-C then ends it.
TEST_F(Sweeping, ProgressMovesWithinALongRun) {
  write("long.scenario", R"(type T { watched int x; void iterate(int i) { x += 0 ... 1; } }
      create 1000 of T();)");
  succeed(R"sh(script -qfc 'echo $$ >pid; exec simc sweep long.scenario 2000000000 -d out \
      --every 2000000000 --replications 1 --progress' screen >/dev/null </dev/null &
      await grep -q '0 of 1 run (0%), .* left' screen; seen=$?; kill -INT $(cat pid); wait
      exit $seen)sh");
}

// Each iteration is an independent experiment, so one study gives 4,000 intervals.
TEST_F(Sweeping, IntervalsCoverAKnownMean) {
  write("n.scenario", R"(float sd = 1.0;
      type T { watched float x; void iterate(int i) { x = normal(10.0 * sd, sd); } }
      create 2 of T();)");
  succeed("simc sweep n.scenario 4000 --vary sd=1,3 --replications 4 -d out");
  int values = 0;
  int differences = 0;
  for (const auto& row : rows("out/estimates.csv", ",T,x,mean,")) {
    if (row[0] != "3") continue;
    values += std::stod(row[6]) <= 30 && 30 <= std::stod(row[7]) ? 1 : 0;
    differences += std::stod(row[9]) <= 20 && 20 <= std::stod(row[10]) ? 1 : 0;
  }
  const double fourErrors = 4 * std::sqrt(0.95 * 0.05 * 4000);
  EXPECT_NEAR(values, 3800, fourErrors);
  EXPECT_NEAR(differences, 3800, fourErrors);
}

TEST_F(Sweeping, OneReplicationAndEarlyStopsAreSaid) {
  write("s.scenario", R"(int end = 1;
      type T { watched int x; void iterate(int i) { x = i * end; if (i == end) stop(); } }
      create 1 of T();)");
  EXPECT_THAT(fail(0, "simc sweep s.scenario 9 --vary end=1,2 --replications 1 -d out"),
              AllOf(HasSubstr("stopped at different iterations"), HasSubstr("no intervals")));
  EXPECT_EQ(succeed("grep sum, out/estimates.csv"),
            "1,1,T,x,sum,1.0,,,0.0,,\n2,1,T,x,sum,2.0,,,1.0,,\n2,2,T,x,sum,4.0,,,,,\n");
}

TEST_F(Sweeping, MistakesAreRefusedBeforeAnythingIsWritten) {
  write("blind.scenario", "type T { void iterate(int i) {} } create 1 of T();");
  const Files before = contents(".");
  const std::pair<const char*, const char*> mistakes[] = {
      {"1 -d out --vary bonsu=1,2", "did you mean 'bonus'?"},
      {"1 -d out --vary bonus=1:5:0", "step of zero"},
      {"1 -d out --set side=Edge", "Heads or Tails"},
      {"1 -d out --vary tosses=1,2", "no global 'tosses'"},
      {"1 -d out --replications 0", "--replications must be"},
      {"1 -d out --sbatch=--time=1", "without --slurm"},
      {"0 -d out", "at least one iteration"},
      {"1", "needs a folder"},
  };
  for (const auto& [arguments, message] : mistakes) {
    EXPECT_THAT(fail(2, concat("simc sweep m.scenario ", arguments)), HasSubstr(message));
  }
  EXPECT_THAT(fail(1, "simc sweep blind.scenario 1 -d out"), HasSubstr("watches nothing"));
  EXPECT_EQ(contents("."), before);
}

TEST_F(Sweeping, AFailedRunComesWithItsCommandAndTheOthersAreKept) {
  write("lib dir/coins.model", kCoins);
  write("it's.scenario", "import \"coins.model\";");
  const std::string sweep = R"(LC_ALL=C simc sweep "it's.scenario" 2 -I 'lib dir' -d 'é: %a' )"
                            "--vary divisor=1,0,2 --replications 4";
  const std::string said = fail(1, sweep);
  const auto failures = linesOf(read("é: %a/failures.txt"));
  ASSERT_EQ(failures.size(), 4U * 3 - 1);
  EXPECT_THAT(said, AllOf(HasSubstr(failures[0]), HasSubstr(failures[1]),
                          HasSubstr("4 of 12 runs failed")));
  EXPECT_EQ(linesOf(fail(1, failures[1])).at(0), failures[0]);
  EXPECT_THAT(failures[0], HasSubstr("division by zero"));
  EXPECT_EQ(succeed("tail -n +2 é*/runs.csv | cut -d, -f1 | uniq -c | tr -s ' '"),
            " 24 1\n 24 2\n");

  const Files before = contents("é: %a");
  EXPECT_THAT(fail(1, sweep), HasSubstr("holds 8 of 12 runs"));
  EXPECT_EQ(contents("é: %a"), before);
}

TEST_F(Sweeping, WideValuesKeepTheirDigitsAndStrictMakesAnotherStudy) {
  write("wide.scenario", R"(watched long key = 0; watched double rate = 0.0;
      type T { void iterate(int i) { int n = 2147483647; if (key == 1) n++; } } create 1 of T();)");
  const std::string sweep =
      "simc sweep wide.scenario 1 --vary key=9007199254740993,1 --set rate=0.1234567890123456 "
      "--replications 1 --jobs 1 -d out";
  EXPECT_THAT(fail(1, sweep + " --strict"), HasSubstr("would wrap around"));
  EXPECT_THAT(read("out/failures.txt"), HasSubstr(" --strict\n"));
  EXPECT_THAT(read("out/runs.csv"), AllOf(HasSubstr("\n9007199254740993,1,"),
                                          HasSubstr(",9.007199254740993E15,9.007199254740993E15\n"),
                                          HasSubstr(",rate,1,0.1234567890123456,")));
  EXPECT_THAT(read("out/report.html"), HasSubstr(R"(["9007199254740993","1"])"));
  EXPECT_THAT(fail(2, sweep), HasSubstr("it has --strict where this command has no --strict"));
}

TEST_F(Sweeping, ARunThatExhaustsTheHeapIsMadeAgainWithMore) {
  write("big.scenario", R"(int size = 1; int cells[size];
      type T { watched int x = length(cells); void iterate(int i) {} } create 1 of T();)");
  const std::string sweep =
      "simc sweep big.scenario 1 --vary size=9000000,5 --replications 2 "
      "--jobs 1 -d out";
  EXPECT_THAT(fail(3, "JAVA='java -Xmx24m' " + sweep), HasSubstr("-Xmx"));
  EXPECT_EQ(rows("out/runs.csv", ",T,x,1,5.0,").size(), 2U);
  succeed(sweep);
  EXPECT_EQ(rows("out/runs.csv", ",T,x,1,9000000.0,").size(), 2U);
  EXPECT_FALSE(has("out/failures.txt"));
}

}  // namespace
}  // namespace simc::test
