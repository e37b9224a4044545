// These tests try each limit of docs/limits.md from both sides. The largest program allowed must
// work, and a larger one must get a short, located error.
#include <gmock/gmock.h>

#include "support/limits.h"
#include "tests/limits/programs.h"

namespace simc::test {
namespace {

// A program that grows with `n` and, up to the limit, shows 1.
struct Limit {
  const char* name;
  int largest;
  std::string (*program)(int n);
  const char* message;
  int farMore = 1'000'000;
};

std::string nested(std::string_view open, int n, std::string_view middle, std::string_view close) {
  return concat(repeated(open, n), middle, repeated(close, n));
}

const auto kLimits = std::to_array<Limit>({
    {"Brackets", 999, [](int n) { return showing("v = " + nested("(", n, "1", ")") + ";"); },
     "nested too deeply"},
    {"Terms", 999, [](int n) { return showing("v = 1" + repeated(" + 0", n) + ";"); },
     "nested too deeply"},
    {"Powers", 999, [](int n) { return showing("v = " + repeated("1 ^ ", n) + "1;"); },
     "nested too deeply"},
    {"Prefixes", 998, [](int n) { return showing("v = " + repeated("- ", n) + "(1);"); },
     "nested too deeply"},
    {"Blocks", 998, [](int n) { return showing(nested("{", n, "v = 1;", "}")); },
     "nested too deeply"},
    {"Ifs", 998, [](int n) { return showing(repeated("if (true) ", n) + "v = 1;"); },
     "nested too deeply", 100'000},
    {"NameLength", 200,
     [](int n) {
       return showing("v = 1;",
                      concat("type ", std::string(n, 'N'), " { void iterate(int i) {} }"));
     },
     "the limit is 200", 100'000},
    // The others are E, T, v, iterate and i.
    {"Names", limits::kNames - 5,
     [](int n) { return showing("v = 1;", "enum E {" + repeated("e#,\n", n) + "}"); },
     "too many names", 500'000},
    {"Parameters", 253,
     [](int n) {
       return showing(concat("create 1 of P(", repeated("#, ", n - 1), "1); v = 1;"),
                      concat("type P { void P(", repeated("int a#, ", n - 1),
                             "int z) { assert(z == (1 ... 1)); } void iterate(int i) {} }"));
     },
     "too many parameters", 100'000},
    // Each statement is iconst_1 and putstatic, and the function ends in `return`.
    {"FunctionSize", 65534 / 4,
     [](int n) {
       return showing("v = g;",
                      concat("int g; void set() {", repeated("g = 1;\n", n),
                             "} int start() { set(); return 0; } int started = start();"));
     },
     "is too large", 100'000},
});

class Limits : public testing::TestWithParam<Limit> {
 protected:
  static void expectRefusal(int n) {
    const Outcome outcome = compileAndRun(Workspace(), GetParam().program(n));
    EXPECT_EQ(outcome.status, 1) << outcome;
    EXPECT_THAT(outcome.err, testing::ContainsRegex("^m.scenario:[0-9]+:[0-9]+: error: "));
    EXPECT_THAT(outcome.err, testing::HasSubstr(GetParam().message));
    EXPECT_LT(outcome.err.size(), 1000);
  }
};

TEST_P(Limits, AllowTheLargest) {
  const Outcome outcome = compileAndRun(Workspace(), GetParam().program(GetParam().largest));
  EXPECT_EQ(outcome.out, "T/v (1): 1\n") << outcome;
}

TEST_P(Limits, RefuseOneMore) { expectRefusal(GetParam().largest + 1); }

TEST_P(Limits, RefuseFarMoreBriefly) { expectRefusal(GetParam().farMore); }

INSTANTIATE_TEST_SUITE_P(Each, Limits, testing::ValuesIn(kLimits),
                         [](const auto& each) { return each.param.name; });

TEST(FunctionSize, IsNoLimitToWhatIterateReaches) {
  const Outcome outcome = compileAndRun(Workspace(), showing(repeated("v += 3;\n", 15'000)));
  EXPECT_EQ(outcome.out, "T/v (1): 45000\n") << outcome;
  EXPECT_EQ(outcome.err, "");
}

TEST(SourceSize, IsAllowedUpToTheLimit) {
  std::string source = showing("v = 1;");
  source.resize(limits::kSourceBytes, ' ');
  EXPECT_EQ(compileAndRun(Workspace(), source).out, "T/v (1): 1\n");
  EXPECT_THAT(compileAndRun(Workspace(), source + ' ').err, testing::HasSubstr("is too large"));
}

// With ';' for a token, the file is refused either way, and what counts is why.
TEST(ProgramLength, IsAllowedUpToTheLimit) {
  const auto complaint = [](std::size_t tokens) {
    return compileAndRun(Workspace(), std::string(tokens, ';')).err;
  };
  EXPECT_THAT(complaint(limits::kProgramTokens), testing::Not(testing::HasSubstr("too long")));
  EXPECT_THAT(complaint(limits::kProgramTokens + 1), testing::HasSubstr("too long"));
}

TEST(ImportDepth, IsAllowedUpToTheLimit) {
  const Workspace folder;
  for (int i = 0; i < limits::kImportDepth; ++i) {
    folder.write(concat(i, ".model"), concat("import \"", i + 1, ".model\";"));
  }
  folder.write(concat(limits::kImportDepth, ".model"), "int one = 1;");
  EXPECT_EQ(compileAndRun(folder, showing("v = one;", "import \"1.model\";")).out, "T/v (1): 1\n");
  EXPECT_THAT(compileAndRun(folder, showing("v = one;", "import \"0.model\";")).err,
              testing::HasSubstr("at most 200 deep"));
}

TEST(Errors, DoNotFloodTheTerminal) {
  const Outcome outcome = compileAndRun(Workspace(), showing(repeated("v = unknown#;\n", 100'000)));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(linesOf(outcome.err).size(), 3 * limits::kDiagnosticsShown + 1);
}

}  // namespace
}  // namespace simc::test
