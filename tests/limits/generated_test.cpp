// These tests run programs as large as a script might write them. Each outgrows something in the
// JVM, such as a short branch, a method or a class, and must still give the right result.
#include <gmock/gmock.h>

#include "tests/limits/programs.h"

namespace simc::test {
namespace {

class Generated : public testing::TestWithParam<const char*> {
 protected:
  std::string outputOf(std::string_view source) const {
    const Outcome outcome =
        compileAndRun(folder_, source, concat("-Wno-huge-function ", GetParam()));
    return outcome.out + outcome.err.substr(0, 1000);
  }

  Workspace folder_;
};

TEST_P(Generated, FourHundredLocals) {
  EXPECT_EQ(outputOf(showing(repeated("int a# = #;\n", 400) + repeated("v += a#;\n", 400))),
            "T/v (1): 79800\n");
}

TEST_P(Generated, TwoThousandBranches) {
  const std::string chain = repeated("if (n == # && i > 0) v += #; else\n", 2000) + "v = -1;";
  EXPECT_EQ(outputOf(showing("for (int n = 0; n < 2000; n++)\n" + chain)), "T/v (1): 1999000\n");
}

TEST_P(Generated, ALoopLongerThanABranchReaches) {
  const std::string body = repeated("v += 1#;\n", 3500);
  // The numbers 10 to 19, 110 to 199, 1100 to 1999 and 11000 to 13499, twice.
  constexpr int kSum = 2 * (145 + 13'905 + 1'394'550 + 30'623'750);
  EXPECT_EQ(
      outputOf(showing("int n; while (true) { n++; if (n == 2) continue; if (n > 3) break;\n" +
                       body + "}")),
      concat("T/v (1): ", kSum, '\n'));
}

INSTANTIATE_TEST_SUITE_P(Functions, Generated, testing::Values("-O0", "-O1"),
                         [](const auto& each) { return each.param + 1; });

TEST(GeneratedScenario, OneHundredThousandCreates) {
  const Workspace folder;
  const Outcome outcome = compileAndRun(
      folder,
      "type P { watched int n; watched float x; void P(int a, float b) { n = a; x = b; }\n"
      "  void iterate(int i) { assert(n == id() - 1 && x == floatify(n) + 0.5); } }\n" +
          repeated("create 1 of P(#, #.5);\n", 100'000),
      "", "1 --format summary | cut -d, -f3-5");
  EXPECT_EQ(outcome.out, "variable,n,sum\nn,100000,4.99995E9\nx,100000,5.0E9\n") << outcome;
  EXPECT_TRUE(folder.has("out/Scenario$part1.j"));
}

TEST(GeneratedScenario, MoreGlobalsThanAClassHolds) {
  const Outcome outcome =
      compileAndRun(Workspace(), showing("v = g7 + g24999;", repeated("int g# = #;\n", 25'000)), "",
                    "1 --set g24999=100");
  EXPECT_EQ(outcome.out, "T/v (1): 107\n") << outcome;
}

TEST(GeneratedScenario, ThousandsOfFieldsAndALongTable) {
  const Outcome outcome = compileAndRun(
      Workspace(),
      concat("int table[100001] = {", repeated("#, ", 100'000), "-1};\ntype T {\n",
             repeated("watched int f# = table[# * 20];\n", 5000),
             "void T(int n, float x) { f0 = n; } void iterate(int i) {} } create 1 of T(3, 1.0);"),
      "", "1 | sed -n '1p;$p'");
  EXPECT_EQ(outcome.out, "T/f0 (1): 3\nT/f4999 (1): 99980\n") << outcome;
}

TEST(GeneratedScenario, ALongChainOfCallsAndDeepRecursionWithManyLocals) {
  std::string functions = concat("int f0(int n) {", repeated("int a# = n;", 400),
                                 "if (n == 1) return 1; return f0(n - 1) + a399 / n; }\n");
  for (int i = 1; i <= 5000; ++i) {
    functions += concat("int f", i, "(int n) { return f", i - 1, "(n) + 1; }\n");
  }
  const Outcome outcome = compileAndRun(Workspace(), showing("v = f5000(20000);", functions));
  EXPECT_EQ(outcome.out, "T/v (1): 25000\n") << outcome;
}

TEST(GeneratedScenario, HundredsOfAggregates) {
  const Outcome outcome =
      compileAndRun(Workspace(), showing(repeated("v += count(T.v + 150 > #);\n", 200)));
  EXPECT_EQ(outcome.out, "T/v (1): 150\n") << outcome;
}

}  // namespace
}  // namespace simc::test
