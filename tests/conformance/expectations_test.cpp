// These tests check the judge of the cases with made-up outcomes, since a judge that passed
// everything would go unnoticed.
#include "tests/conformance/expectations.h"

#include <gmock/gmock.h>

namespace simc::test {
namespace {

class Judging : public testing::Test, protected Workspace {
 protected:
  std::string faults(std::string_view source, const BatchResult& result) const {
    write("a.while", source);
    std::string text;
    for (const std::string& fault : Expectations(path() / "a.while").faultsIn(result)) {
      text += (text.empty() ? "" : "; ") + fault;
    }
    return text;
  }

  static BatchResult ran(const Outcome& run, const std::string& simcSaid = "") {
    return {{0, "", simcSaid}, true, "", {run}};
  }
  static BatchResult printed(const std::string& output) { return ran({0, output, ""}); }
  static BatchResult refused(const std::string& said) { return {{1, "", said}, false, "", {}}; }
};

TEST_F(Judging, ReadsHowToCompileAndRun) {
  write("a.awl", "// compile: -O0\n// compile: -w\n// run: 3 --seed 2\n");
  const Expectations expected(path() / "a.awl");
  EXPECT_EQ(expected.options, " -O0 -w");
  EXPECT_EQ(expected.arguments, "3 --seed 2");
}

TEST_F(Judging, ComparesTheWholeOutput) {
  const std::string tenth = "// expect: x: 0.1\n";
  EXPECT_EQ(faults(tenth, printed("x: 1.00000001E-1\n")), "");
  EXPECT_NE(faults(tenth + "// exact: yes", printed("x: 1.00000001E-1\n")), "");
  EXPECT_NE(faults(tenth, printed("y: 0.1\n")), "");
  EXPECT_EQ(faults(tenth, printed("")), "expected 'x: 0.1', but got '(the end)'");
  EXPECT_EQ(faults("", printed("x: 1\n")), "expected '(the end)', but got 'x: 1'");
  EXPECT_NE(faults("// expect: x: 16777216", printed("x: 16777217\n")), "");
}

TEST_F(Judging, ComparesMeans) {
  const std::string half = "// mean: x (1) = 0.5 +- 0.1";
  EXPECT_EQ(faults(half, printed("x (1): true\nx (1): false\nx (2): true\n")), "");
  EXPECT_EQ(faults(half, printed("x (1): 0.75\n")), "the mean of x (1) is 0.750000");
  EXPECT_NE(faults(half, printed("")), "");
}

TEST_F(Judging, WantsEachErrorAndNoOther) {
  const std::string source = "a // error: Oops\nb // warning\n";
  EXPECT_EQ(faults(source, refused("a.while:1:1: error: oops\n")), "");
  EXPECT_EQ(faults(source, refused("a.while:1:1: error: no\n    1 | a // error: Oops\n")),
            "a.while:1: error does not mention 'Oops'");
  EXPECT_EQ(faults(source, refused("a.while:2:1: error: oops\n")),
            "missing a.while:1: error; surplus a.while:2: error");
  EXPECT_EQ(faults("// error anywhere: gap", refused("t.csv:3:1: error: a gap\n")), "");
  EXPECT_EQ(faults("// error anywhere: gap", printed("")),
            "simc exited with 0, not 1; simc wrote files; no error mentions 'gap'");
}

TEST_F(Judging, AllowsSurplusAdviceButNoSurplusWarning) {
  EXPECT_EQ(faults("a", ran({}, "a.while:1:1: advice: so\n")), "");
  EXPECT_EQ(faults("a", ran({}, "a.while:1:1: warning: so\n")), "surplus a.while:1: warning");
  EXPECT_EQ(faults("a // advice: so", ran({}, "a.while:1:1: advice: so\n")), "");
  EXPECT_EQ(faults("a // advice: so", ran({})), "missing a.while:1: advice");
}

TEST_F(Judging, WantsARuntimeErrorToEndTheRun) {
  const std::string source = "a // runtime error: zero";
  EXPECT_EQ(faults(source, ran({1, "x: 1\n", "a.while:1: runtime error: zero\n"})), "");
  EXPECT_EQ(faults(source, ran({})), "java exited with 0; missing a.while:1: runtime error");
}

}  // namespace
}  // namespace simc::test
