// These tests make the JVM, Jasmin and wrapper scripts as talkative as they can be, and check that
// none of their words is taken for a result.

#include "tests/driver/models.h"
#include "tests/driver/user.h"
#include "toolchain/results_channel.h"

namespace simc::test {
namespace {

class NoisyJvm : public User {
 protected:
  NoisyJvm() {
    write("m.scenario", kCounter);
    writeTool("noisy", R"(printf 'before\006\036'
        java -XX:+UseLargePages -XX:+PrintCompilation -Xlog:gc:file=gc.log "$@" && echo after)");
  }

  // Jasmin's JVM heeds these variables too.
  static std::string noisily(std::string_view command) {
    return concat("JAVA=./noisy JAVA_TOOL_OPTIONS='-verbose:gc -Xlog:gc+init:stderr' ",
                  "JDK_JAVA_OPTIONS=-showversion _JAVA_OPTIONS=-XX:+PrintFlagsFinal ", command);
  }

  void expectNoiseIn(const std::string& errors) const {
    for (const char* words : {"before\006", "[gc", "[Global flags]", "java.lang."}) {
      EXPECT_TRUE(errors.find(words) != std::string::npos) << words;
    }
    EXPECT_THAT(read("gc.log"), HasSubstr("Using"));
  }
};

TEST_F(NoisyJvm, LeavesStandardOutputToTheResults) {
  expectNoiseIn(
      fail(0, concat("{ echo first; ", noisily("simc run m.scenario 2"), "; echo last; } >rows")));
  EXPECT_EQ(read("rows"), "first\nCounter/n (1): 2\nCounter/n (2): 4\nlast\n");
}

TEST_F(NoisyJvm, StaysOutOfAReportAndItsRows) {
  expectNoiseIn(fail(0, noisily("simc run m.scenario 1 --report r.html --output rows")));
  EXPECT_EQ(read("rows"),
            "iteration,type,variable,n,sum,mean,sd,min,max\n1,Counter,n,1,2.0,2.0,,2.0,2.0\n");
}

TEST_F(NoisyJvm, StaysOutOfAStudy) {
  expectNoiseIn(fail(0, noisily("simc sweep m.scenario 1 --replications 3 --jobs 1 -d out")));
  EXPECT_EQ(succeed("tail -n +2 out/runs.csv | cut -d, -f1,3-7"),
            "1,1,Counter,n,1,2.0\n2,1,Counter,n,1,2.0\n3,1,Counter,n,1,2.0\n");
}

// The wrapper keeps the direct channel from the JVM, as ssh would. The dump comes in mid-run, since
// the pipe is not emptied until the signal has been sent.
TEST_F(NoisyJvm, AThreadDumpStaysOutBehindAWrapperThatPassesOnlyStandardOutput) {
  writeTool("remote", "echo $$ >pid; exec java \"$@\" </dev/null");
  succeed(R"(JAVA=./remote simc run m.scenario 50000 2>err |
      { read -r first; kill -QUIT $(cat pid); sleep 0.2; echo "$first"; cat; } >rows)");
  std::string expected;
  for (int i = 1; i <= 50000; ++i) expected += concat("Counter/n (", i, "): ", 2 * i, '\n');
  EXPECT_TRUE(read("rows") == expected);
  EXPECT_THAT(read("err"), HasSubstr("Full thread dump"));
}

TEST_F(NoisyJvm, ACrashReportIsNoResult) {
  write("big.scenario", "watched int x; int cells[100000000];" + std::string(kCounter));
  EXPECT_THAT(
      fail(3,
           "ulimit -c 0; JAVA='java -Xmx16m -XX:+CrashOnOutOfMemoryError' simc run big.scenario 1"),
      HasSubstr("A fatal error has been detected"));
}

TEST(FrameReader, SortsOutputHoweverItIsCut) {
  const std::string_view output = "a\036\036simrt0003x\036yb\036simrt00c\036simrt0002\n\nd";
  for (std::size_t size = 1; size <= output.size(); ++size) {
    toolchain::FrameReader reader;
    std::string results;
    std::string other;
    for (std::size_t at = 0; at < output.size(); at += size) {
      const auto sorted = reader.feed(output.substr(at, size));
      results += sorted.results;
      other += sorted.other;
    }
    EXPECT_EQ(results, "x\036y\n\n");
    EXPECT_EQ(other, "a\036b\036simrt00cd");
  }
}

}  // namespace
}  // namespace simc::test
