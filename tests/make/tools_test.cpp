// These tests run Makefile.jasmin with tools that talk or misbehave. No tool's words may get into
// the results, and Make must agree with `simc run` on when Jasmin has failed.
#include "tests/make/make.h"

namespace simc::test {
namespace {

constexpr std::string_view kFirstDay = "Shop/takings (1): 10\n";

TEST_F(Make, KeepsWhatAJvmSaysOutOfTheResults) {
  write("chatty", "echo hello; \"$@\"; status=$?; echo goodbye; exit $status");
  writeMakefile("ITERATIONS = 1\n");
  const std::string make = "make -s SCENARIO=town.scenario SIMC='sh chatty simc' ";
  const std::string talkers = "JAVA='sh chatty java -XX:+PrintCompilation -Xlog:gc:file=gc.log' ";
  const Outcome all = shell("JAVA_TOOL_OPTIONS=-verbose:gc " + make + talkers + "run town.csv");
  EXPECT_THAT(all, Prints(kFirstDay));
  EXPECT_THAT(all.err, testing::AllOf(HasSubstr("goodbye"), HasSubstr("[gc] Using")));
  EXPECT_THAT(read("gc.log"), HasSubstr("Using"));
  EXPECT_EQ(read("town.csv"), "iteration,type,id,takings\n1,Shop,1,10\n");

  for (const char* option : {"-XX:+UseLargePages", "-Xlog:gc", "--show-version"}) {
    EXPECT_THAT(shell(concat(make, "run JAVA='java ", option, '\'')), Prints(kFirstDay)) << option;
  }
}

// The script stands for `docker run` or `srun`, whose JVM has another /tmp.
TEST_F(Make, RunsAJvmThatCannotSeeItsTemporaryFiles) {
  write("remote", R"(case "$*" in *"$TMPDIR"*) exit 1 ;; esac; exec java -Xlog:gc "$@")");
  EXPECT_THAT(alone("-s ITERATIONS=1 TMPDIR=\"$(mktemp -dp \"$PWD\")\" JAVA='sh remote' run"),
              Prints(kFirstDay));
}

TEST_F(Make, PassesOnResultsAsAPlainRunWould) {
  write("town.scenario",
        "int last; type T { watched int x; void iterate(int i) { x = 1 / (last - i); } }\n"
        "create 1 of T();");
  const std::string run = concat("mkdir -p tmp; TMPDIR=$PWD/tmp make -s -f ", shellWord(makefile()),
                                 " SCENARIO=town.scenario run ITERATIONS=2000000000 ");
  const Outcome failed = shell(run + "RUNFLAGS='--set last=2'");
  EXPECT_THAT(failed, FailsWith("division by zero"));
  EXPECT_EQ(failed.out, "T/x (1): 1\n");
  EXPECT_THAT(shell("set -o pipefail; " + run + "| head -n 1"), Prints("T/x (1): -1\n"));
  EXPECT_THAT(shell("echo old >log; " + run + "ITERATIONS=1 >>log; cat log"),
              Prints("old\nT/x (1): -1\n"));
  EXPECT_THAT(shell(run + "ITERATIONS=1 RUNFLAGS='--output mine' && echo and && cat mine"),
              Prints("and\nT/x (1): -1\n"));
  EXPECT_THAT(shell(run + "ITERATIONS=1 RUNFLAGS='| tr T U'"), Prints("U/x (1): -1\n"));
  EXPECT_THAT(shell(run + "RUNFLAGS=--help").out, HasSubstr("Usage:"));
  EXPECT_NE(shell(run + "ITERATIONS=1 >/dev/full").status, 0);
  const Outcome killed = shell(run + R"sh(RUNFLAGS='--every 1000000000' &
    for _ in $(seq 500); do [ -p tmp/*/rows ] && break; sleep 0.02; done
    sleep 0.2; kill $!; wait $!)sh");
  EXPECT_EQ(killed.status, 143) << killed;
  EXPECT_THAT(shell("ls tmp"), Prints(""));
}

TEST_F(Make, AgreesWithSimcOnWhetherJasminFailed) {
  writeQuickJasmin();
  ASSERT_THAT(alone("JASMIN='sh quick'"), Prints(""));
  const std::vector<std::pair<std::string, bool>> cases = {
      {"echo Generated: Shop.class", true},
      {"echo a wrapper was here >&2", true},
      {"echo 'Picked up _JAVA_OPTIONS: -Xmx1g' >&2", true},
      {"echo 'NOTE: Picked up JDK_JAVA_OPTIONS: -Xmx1g' >&2", true},
      {"echo 'bash: warning: setlocale: LC_ALL: cannot change locale (xx)' >&2", true},
      {"JAVA_TOOL_OPTIONS=-Xverify:none jasmin \"$@\"", true},
      {"JAVA_TOOL_OPTIONS=-Xlog:gc:stderr jasmin \"$@\"", true},
      {"echo 'Shop.j:3: Syntax error.' >&2", false},
      {"echo 'Shop.j: Picked up JAVA_TOOL_OPTIONS' >&2", false},
      {"echo '[a][b]/Shop.j:3: Syntax error.' >&2", false},
      {"printf 'Picked up _JAVA_OPTIONS:' >&2; exit 1", false},
      {"rm \"$2/Shop.class\"", false},
      {": >\"$2/Shop.class\"", false},
      {"echo 'no such thing' >>\"$2/Shop.j\"; jasmin \"$@\"", false}};
  for (const auto& [afterwards, sound] : cases) {
    SCOPED_TRACE(afterwards);
    write("tool", "sh quick \"$@\"\n" + afterwards);
    const Outcome make = alone("-B JASMIN='sh tool'");
    const Outcome simc = shell("JASMIN=\"sh $PWD/tool\" simc run town.scenario 0");
    EXPECT_EQ(make.status, sound ? 0 : 2) << make;
    EXPECT_EQ(simc.status, sound ? 0 : 3) << simc;
    EXPECT_EQ(simc.err.find("error: Jasmin") == std::string::npos, sound) << simc;
  }
}

}  // namespace
}  // namespace simc::test
