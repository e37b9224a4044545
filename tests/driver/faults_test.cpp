// These tests give simc a machine that lets it down, with full disks, missing tools and signals. It
// must say so and leave nothing behind.

#include "tests/driver/models.h"
#include "tests/driver/user.h"

namespace simc::test {
namespace {

class Faults : public User {
 protected:
  Faults() { write("m.scenario", kCounter); }

  // Starts a run that would take hours, signals it once `tool` is running, and gives simc's status.
  std::string interrupt(std::string_view tool, std::string_view kill) const {
    return succeed(concat(tool, " simc run m.scenario 2000000000 --output rows 2>err &\n",
                          "await test -s pid\n", kill, "\nwait $!\necho $?\n",
                          "await gone $(cat pid) && rm pid"));
  }
};

TEST_F(Faults, AFolderThatCannotBeWritten) {
  // Root loses its power to ignore permissions.
  const std::string simc = R"(mkdir -p out && chmod 555 out
      $([ $UID = 0 ] && echo setpriv --bounding-set=-dac_override --inh-caps=-all) simc )";
  for (const char* arguments :
       {"m.scenario -d out", "m.scenario -d out/sub", "run m.scenario 1 --output out/rows",
        "sweep m.scenario 1 -d out"}) {
    EXPECT_THAT(fail(3, simc + arguments),
                AllOf(HasSubstr(" 'out"), HasSubstr("Permission denied")));
  }
  EXPECT_EQ(contents("out"), Files());
  EXPECT_EQ(fail(3, "simc m.scenario -d m.scenario/out"),
            "simc: error: cannot make the folder 'm.scenario': Not a directory\n");
  EXPECT_THAT(fail(3, "TMPDIR=nowhere simc run m.scenario 1"), HasSubstr("set TMPDIR"));
}

// A limit on the size of files fails a write partway, as a full disk does.
TEST_F(Faults, AFullDiskWhileCompiling) {
  succeed("simc m.scenario -d out --package old");
  const Files before = contents(".");
  for (const char* arguments : {"m.scenario -d out", "m.scenario -d new/out", "run m.scenario 1"}) {
    EXPECT_THAT(fail(3, concat("ulimit -f 2; simc ", arguments)),
                AllOf(StartsWith("simc: error: cannot write '"), HasSubstr("File too large")));
  }
  EXPECT_EQ(contents("."), before);
  EXPECT_THAT(fail(3, "simc m.scenario --check --explain >/dev/full"), HasSubstr("No space left"));
}

TEST_F(Faults, AFullDiskWhileRunning) {
  const Files before = contents(".");
  EXPECT_THAT(fail(3, "ulimit -f 200; simc run m.scenario 100000 --output rows"),
              HasSubstr("File too large"));
  EXPECT_EQ(contents("."), before);
  EXPECT_THAT(fail(3, "simc run m.scenario 1 >/dev/full"), HasSubstr("No space left"));
}

TEST_F(Faults, MissingTools) {
  const std::string simc = "simc=$(command -v simc); PATH=$PWD/bin $simc ";
  EXPECT_THAT(fail(3, simc + "run m.scenario 1"),
              AllOf(HasSubstr("cannot find 'java'"), HasSubstr("apt install")));
  writeTool("bin/java", "");
  EXPECT_THAT(fail(3, simc + "sweep m.scenario 1 -d out"), HasSubstr("apt install jasmin-sable"));
  writeTool("bin/jasmin", "");
  EXPECT_THAT(fail(3, simc + "sweep m.scenario 1 -d out --slurm"), HasSubstr("find 'sbatch'"));
  EXPECT_THAT(fail(3, "JAVA=/no/java simc run m.scenario 1"),
              HasSubstr("'/no/java', which the variable JAVA names"));
  EXPECT_FALSE(has("out"));
}

TEST_F(Faults, JasminFailsAndExitsWithZero) {
  const std::string run = "JASMIN=./tool simc run m.scenario 1";
  writeTool("tool", "echo 'not assembly' >>\"$3\"; exec jasmin \"$@\"");
  EXPECT_THAT(fail(3, run), StartsWith("simc: error: Jasmin could not assemble the model\n    "));
  writeTool("tool", "exit 0");
  EXPECT_THAT(fail(3, run), HasSubstr("Jasmin made no class of"));
  writeTool("tool", "exit 4");
  EXPECT_THAT(fail(3, run), HasSubstr("Jasmin ended with status 4"));
}

TEST_F(Faults, AJvmThatFailsIsNotTheModelsFault) {
  EXPECT_THAT(fail(3, "JAVA='java -Xmx1k' simc run m.scenario 1"), HasSubstr("could not start"));
  writeTool("tool", "kill -KILL $$");
  EXPECT_THAT(fail(3, "JAVA=./tool simc run m.scenario 1"), HasSubstr("killed by signal 9"));
}

TEST_F(Faults, APopulationTooLargeForTheHeap) {
  write("big.scenario", R"(int total;
      type T { watched int n; void iterate(int i) { total = total + 1; } }
      create 50000000 of T();)");
  EXPECT_THAT(fail(3, "JAVA='java -Xmx16m' simc run big.scenario 1 --output rows"),
              AllOf(HasSubstr("-Xmx"), Not(HasSubstr("\tat "))));
  EXPECT_FALSE(has("rows"));
}

TEST_F(Faults, CtrlCDuringTheRun) {
  writeTool("tool", "echo $$ >pid; exec java \"$@\"");
  write("err", "simc: error: interrupted\n");
  const Files before = contents(".");
  EXPECT_EQ(interrupt("JAVA=./tool", "await eval 'test -s .simc-pending-*'; kill -INT -- -$!"),
            "130\n");
  EXPECT_EQ(contents("."), before);
}

TEST_F(Faults, TerminationEndsAllThatAWrapperStarted) {
  writeTool("tool", "sleep 600 & echo $! >pid; wait");
  write("err", "simc: error: interrupted\n");
  const Files before = contents(".");
  EXPECT_EQ(interrupt("JASMIN=./tool", "kill -TERM $!"), "143\n");
  EXPECT_EQ(contents("."), before);
}

TEST_F(Faults, NeitherTheJvmNorItsFolderOutlivesAKilledSimc) {
  writeTool("tool", "echo $$ >pid; exec java \"$@\"");
  EXPECT_EQ(interrupt("JAVA=./tool", "kill -KILL -- -$!"), "137\n");
  succeed("await rmdir tmp && mkdir tmp");
  EXPECT_FALSE(has("rows"));
}

}  // namespace
}  // namespace simc::test
