// These tests cover the command line of a compiled model, and where its results and messages go.

#include <gmock/gmock.h>

#include "tests/engine/built.h"

namespace simc::test {
namespace {

using testing::HasSubstr;

constexpr std::string_view kDice = R"(
  enum Mode { Bus, Car }
  int people = 1;
  float fare = 2.5;
  bool fails;
  Mode mode;
  const int sides = 1000000000;
  type T { watched int roll; void iterate(int i) { roll = 1 ... sides; assert(!fails || i < 3); } }
  create people of T();
)";

TEST(RunOptions, EveryShowsEachKthIterationAndTheLast) {
  const Built model(kDice);
  EXPECT_EQ(model.run("7 --every 3 | cut -d' ' -f2 | xargs").out, "(3): (6): (7):\n");
  EXPECT_EQ(model.run("7 --every=3").out, model.run("7 | sed -n '3p;6p;7p'").out);
  EXPECT_EQ(model.run("0 --format csv").out, "iteration,type,id,roll\n");
}

TEST(RunOptions, AllOfTheSeedCountsAndARandomOneCanBeRepeated) {
  const Built model(kDice);
  EXPECT_EQ(model.run("1").out, model.run("1 --seed 1").out);
  EXPECT_NE(model.run("1").out, model.run("1 --seed -9223372036854775807").out);
  const Outcome random = model.run("1 --seed random");
  ASSERT_THAT(random.err, testing::StartsWith("Scenario: note: the seed is "));
  EXPECT_EQ(model.run("1 --seed " + split(random.err, ' ').back()).out, random.out);
}

TEST(RunOptions, MistakesAreRefusedWithStatusTwo) {
  const Built model(kDice);
  const std::vector<std::pair<std::string, std::string>> mistakes = {
      {"", "the number of iterations is missing"},
      {"ten", "ITERATIONS must be a whole number"},
      {"1 2", "'2' is neither"},
      {"1 --speed 3", "no option '--speed'"},
      {"1 --seed", "--seed needs a value"},
      {"1 --every 0", "--every must be"},
      {"1 --threads 0", "--threads must be"},
      {"1 --format xml", "text, csv or summary"},
      {"1 --set sides=6", "there are people, fare, fails, mode"},
      {"1 --set people=1.5", "it takes an int"},
      {"1 --set fare=1f", "it takes a float"},
      {"1 --set fare=1e39", "it takes a float"},
      {"1 --set mode=Tram", "one of Bus, Car"}};
  for (const auto& [arguments, message] : mistakes) {
    const Outcome outcome = model.run(arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.err, HasSubstr(message));
    EXPECT_EQ(outcome.out, "");
  }
}

TEST(RunOptions, RunAndSweepTakeTheSameSpellingsOfAnInt) {
  const std::vector<std::pair<std::string, int>> taken = {{"1e2", 100},
                                                          {"5.0", 5},
                                                          {"5.", 5},
                                                          {".5E1", 5},
                                                          {"+007", 7},
                                                          {"-0.0", 0},
                                                          {"0e999", 0},
                                                          {"1200e-002", 12},
                                                          {"'-3e+0 '", -3},
                                                          {"16777217.000", 16777217},
                                                          {"2.147483647e9", 2147483647},
                                                          {"-2147483648.0", -2147483648}};
  const int count = static_cast<int>(taken.size());
  const Built model(repeated("watched int k# = 1;", count) +
                    "type T { void iterate(int i) {} } create 1 of T();");
  std::string settings;
  std::string values;
  for (int i = 0; i < count; ++i) {
    settings += concat(" --set k", i, '=', taken[i].first);
    values += concat(taken[i].second, '\n');
  }
  EXPECT_EQ(model.run("1" + settings + " | cut -d' ' -f3").out, values);
  const std::string sweep = "simc sweep m.scenario 1 --replications 1 -d study";
  const Outcome swept = model.shell(sweep + settings +
                                    R"( >/dev/null && awk -F, 'NR > 1 { printf "%.0f\n", $NF }' )"
                                    "study/runs.csv");
  EXPECT_EQ(swept.out, values) << swept;

  for (const char* refused : {"1.5", "1e-1", "1.0000000000000000001", "2147483648.0", "1e10",
                              "1e0002", "1e", "e2", ".", "--1.0", "1e+-2", "1.0f", "0x10"}) {
    const std::string setting = concat(" --set k0=", refused);
    EXPECT_THAT(model.run("1" + setting).err, HasSubstr("it takes an int")) << refused;
    EXPECT_THAT(model.shell(sweep + setting).err, HasSubstr("takes a whole number")) << refused;
  }
}

TEST(RunOptions, HelpListsTheSettableGlobals) {
  const Outcome help = Built(kDice).run("--help");
  EXPECT_EQ(help.status, 0);
  EXPECT_THAT(help.out, testing::ContainsRegex("fare = 2.5 +a float\n"));
  EXPECT_THAT(help.out, testing::Not(HasSubstr("sides")));
}

TEST(RunOptions, OutputGetsItsNameOnlyWhenComplete) {
  const Built model(kDice);
  model.write("results/r.txt", "earlier");
  EXPECT_EQ(model.run("5 --output results/r.txt --set fails=true").status, 1);
  const Outcome interrupted = model.shell(
      "java Scenario 2000000000 --every 1000000 --output results/r.txt & "
      "until ls -A results | grep -q part; do sleep 0.05; done; kill -TERM $!; wait $!");
  EXPECT_EQ(interrupted.status, 143);
  EXPECT_EQ(model.shell("ls -A results; cat results/r.txt").out, "r.txt\nearlier");

  EXPECT_EQ(model.run("5 --output results/r.txt").out, "");
  EXPECT_EQ(model.read("results/r.txt"), model.run("5").out);
}

TEST(RunOptions, AFailedWriteIsTheMachinesFaultButAClosedPipeIsNone) {
  const Built model(kDice);
  const Outcome full = model.run("1 >/dev/full");
  EXPECT_EQ(full.status, 3);
  EXPECT_THAT(full.err, HasSubstr("cannot write standard output"));
  EXPECT_EQ(model.run("1 --output missing/r.txt").err,
            "Scenario: error: cannot write 'missing/r.txt': No such file or directory\n");
  const Outcome piped = model.shell("set -o pipefail; java Scenario 2000000000 | head -1 | wc -l");
  EXPECT_EQ(piped.status, 0);
  EXPECT_EQ(piped.out + piped.err, "1\n");
}

TEST(RunOptions, ProgressGoesToStandardErrorWhenAskedFor) {
  const Built model(kDice);
  const Outcome shown = model.run("4 --progress");
  EXPECT_THAT(shown.err, HasSubstr("] 25%, "));
  EXPECT_EQ(shown.out, model.run("4").out);
  EXPECT_EQ(model.run("4").err, "");
}

}  // namespace
}  // namespace simc::test
