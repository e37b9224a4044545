// These tests put the three small languages on either side of the limits, and run programs that are
// far too long for one JVM method. A trial fails on any warning, so no method is left slow either.
#include <gmock/gmock.h>
#include <sys/resource.h>

#include <algorithm>

#include "support/limits.h"
#include "support/text.h"
#include "tests/harness/compiled.h"
#include "tests/harness/workspace.h"
#include "tests/languages/trials.h"

namespace simc::test {
namespace {

// A program whose state is the one variable x.
Trial ending(std::string file, std::string source, std::string_view x) {
  return {.file = std::move(file),
          .source = std::move(source),
          .lines = {concat("Scenario/x (1): ", x)}};
}

std::string nested(std::string_view open, std::string_view core, std::string_view close, int n) {
  return concat(repeated(open, n), core, repeated(close, n));
}

// It has 2^depth leaves.
std::string bushy(int depth) {
  return depth == 0 ? "x" : concat('(', bushy(depth - 1), " + ", bushy(depth - 1), ')');
}

std::vector<Problem> problemsOf(const std::string& file, std::string source) {
  MemoryFiles files;
  files.add(file, std::move(source));
  return Compiled({file, {}, &files}).problems();
}

// simc gives itself a large stack, and here the compiler runs on the test's.
void enlargeStack() {
  rlimit stack{};
  getrlimit(RLIMIT_STACK, &stack);
  stack.rlim_cur = std::clamp(rlim_t{96} << 20, stack.rlim_cur, stack.rlim_max);
  setrlimit(RLIMIT_STACK, &stack);
}

TEST(LongPrograms, AreSplitAndRun) {
  Trial failing{"failing.while", repeated("x = x + 1;\n", 900) + "x = x * 9223372036854775807"};
  failing.stop = {901, "overflow"};
  const std::string references = repeated("r#: int, ", 125) + "r: int";
  EXPECT_EQ(
      disagreements({
          failing,
          ending("long.while", repeated("x = x + #;", 4500), "10122750"),
          ending("bushy.while", "x = 1; x = " + bushy(12), "4096"),
          ending("chain.while",
                 concat("x = 2999;", repeated("if x == # then x = 0 - # else ", 3000), "skip"),
                 "-2999"),
          ending("locals.proc",
                 concat("procedure p(n: int; ref r: int) {",
                        repeated("var v#: int v# := n n := v# + 1 ", 1500),
                        "r := n } program m(x: int) { call p(7; x) call p(x; x) }"),
                 "3007"),
          ending("references.proc",
                 concat("procedure p(; ref ", references, ") {",
                        repeated("r# := r# + r + 1 - r ", 125), "} program m(x: int) { call p(; ",
                        repeated("x, ", 125), "x) }"),
                 "125"),
          ending("calls.proc",
                 concat(
                     "var g: int procedure p0() { }",
                     [] {
                       std::string chain;
                       for (int i = 1; i <= 1000; ++i) {
                         chain += concat("procedure p", i, "() { call p", i - 1, "() g := g + 1 }");
                       }
                       return chain;
                     }(),
                     "program m(x: int) { call p1000() x := g }"),
                 "1000"),
          ending("arrays.splad",
                 concat("var x <-- 0; proc p(var out) is begin array r[2];",
                        repeated("array a#[1] <-- 1; r[2] <-- r[2] + a#[1];", 500),
                        "out <-- r[2]; end call p(x);"),
                 "500.0"),
      }),
      "");
}

TEST(DeepPrograms, RunUpToTheLimitAndAreRefusedBeyondIt) {
  enlargeStack();
  const auto programs = [](int n) {
    return std::vector{
        ending("sum.while", "x = 1" + repeated(" + 1", n - 1), concat(n)),
        ending("brackets.while", "x = " + nested("(", "1", ")", n - 1), "1"),
        ending("loops.while", nested("while x <= 0 do ", "x = 1", "", n - 1), "1"),
        ending("blocks.proc", "program m(x: int)" + nested("{", "x := 1", "}", n - 1), "1"),
        ending("choice.proc",
               concat("program m(x: int) { x := ", repeated("false ? 0 : ", n - 1), "1 }"), "1"),
        ending("loops.splad",
               "var x <-- 0;" + nested("from x <-- 1 to 1 step 1 begin ", "", "end ", (n + 1) / 2),
               "1.0"),
    };
  };
  EXPECT_EQ(disagreements(programs(limits::kNesting)), "");
  for (const Trial& each : programs(limits::kNesting + 1)) {
    EXPECT_THAT(problemsOf(each.file, each.source), testing::ElementsAre(Problem::NestedTooDeeply))
        << each.file;
  }
}

TEST(LargePrograms, AreRefusedBeyondTheLimits) {
  using testing::ElementsAre;
  const auto procedure = [](int n) {
    return concat("proc p(", repeated("var a#, ", n - 1), "var z) is begin end");
  };
  EXPECT_THAT(problemsOf("a.splad", procedure(126)), ElementsAre());
  EXPECT_THAT(problemsOf("a.splad", procedure(127)), ElementsAre(Problem::TooManyParameters));
  EXPECT_THAT(problemsOf("a.while", std::string(limits::kNameLength, 'x') + "=1"), ElementsAre());
  EXPECT_THAT(problemsOf("a.while", std::string(limits::kNameLength + 1, 'x') + "=1"),
              ElementsAre(Problem::NameTooLong));
  EXPECT_THAT(problemsOf("a.proc", std::string(limits::kProgramTokens + 1, ';')),
              ElementsAre(Problem::ProgramTooLong));
  EXPECT_THAT(problemsOf("a.splad", std::string(limits::kSourceBytes + 1, ' ')),
              ElementsAre(Problem::FileTooLarge));
}

}  // namespace
}  // namespace simc::test
