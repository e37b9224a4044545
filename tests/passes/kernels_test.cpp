// These tests check what the optimiser does for each shape of `iterate`, and what it says stands in
// its way. That a kernel gives the right results is the oracle's business.

#include <gmock/gmock.h>

#include "passes/explain.h"
#include "support/text.h"
#include "tests/harness/compiled.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

using passes::Gain;
using testing::Contains;
using testing::HasSubstr;
using testing::Not;

class Kernels : public testing::Test {
 protected:
  // The body starts on line 2.
  const passes::TypePlan& plan(std::string_view body, std::string_view before = "") {
    compiled_ = std::make_unique<Compiled>(Compiled::valid(
        concat("enum State { A, B, C } float rate = 0.25; int zero;",
               "float price[State] = {1.0, 2.0, 4.0};", before,
               "type T { watched float f; watched int n; watched bool b; watched State state;"
               "float trait = 1.0 ... 2.0; void iterate(int day) {\n",
               body, "} } create 9 of T();")));
    return compiled_->findings.types.front();
  }

  std::string explanation() const {
    return passes::explain(compiled_->program, compiled_->findings);
  }

  const ir::Kernel* kernel() const { return compiled_->program.types.front()->kernel; }

 private:
  std::unique_ptr<Compiled> compiled_;
};

TEST_F(Kernels, HoistWhatIsTheSameForAllObjects) {
  EXPECT_THAT(plan("f += sqrt(rate * day);").gains, Contains(Gain::Hoisting));
  EXPECT_THAT(plan("f = sqrt(f);").gains, Not(Contains(Gain::Hoisting)));
}

TEST_F(Kernels, DeriveAFieldOnlyFromWhatNeverChanges) {
  const std::string use = "f += 1.0 / (trait + rate);";
  EXPECT_THAT(plan(use).gains, Contains(Gain::DerivedFields));
  EXPECT_EQ(kernel()->derived.size(), 1);
  EXPECT_THAT(plan(use + "trait += 1.0;").gains, Not(Contains(Gain::DerivedFields)));
  EXPECT_THAT(plan(use + "rate = f;").gains, Not(Contains(Gain::DerivedFields)));
  EXPECT_THAT(plan("f += trait * 2.0;").gains, Not(Contains(Gain::DerivedFields)));
}

TEST_F(Kernels, LookUpWhatDependsOnlyOnAState) {
  EXPECT_THAT(plan("f += exp(price[state] * day); state = B;").gains, Contains(Gain::Tables));
  EXPECT_THAT(plan("f += exp(price[state] * f); state = B;").gains, Not(Contains(Gain::Tables)));
}

TEST_F(Kernels, CompareChancesAsWholeNumbers) {
  for (const char* draw : {"bernoulli(rate)", "0.0 ... 1.0 < rate", "rate > 0.0 ... 1.0",
                           "rate : true | 1.0 : false"}) {
    EXPECT_THAT(plan(concat("b = ", draw, ';')).gains, Contains(Gain::Thresholds)) << draw;
  }
  EXPECT_THAT(plan("b = 0.0 ... 2.0 < rate;").gains, Not(Contains(Gain::Thresholds)));
}

TEST_F(Kernels, DropADrawThatNothingUses) {
  EXPECT_THAT(plan("bool unused = bernoulli(rate); n++;").gains, Not(Contains(Gain::Thresholds)));
}

TEST_F(Kernels, SelectInsteadOfBranching) {
  const passes::TypePlan& made = plan("if (bernoulli(rate)) state = B; else f = 2.0;");
  EXPECT_THAT(made.gains, Contains(Gain::Selections));
  EXPECT_FALSE(made.kernelObstacle);
  EXPECT_THAT(explanation(), HasSubstr("  optimised, with no branch on an object\n"));
}

TEST_F(Kernels, DeferDeathsUnlessTheTypeIsOrdered) {
  EXPECT_THAT(plan("if (bernoulli(rate)) die();").gains, Contains(Gain::Deferral));
  EXPECT_THAT(plan("if (bernoulli(rate)) die(); zero = n;").gains, Not(Contains(Gain::Deferral)));
}

TEST_F(Kernels, GiveLongRealArithmeticALoopOfItsOwn) {
  EXPECT_THAT(plan("f = (f + (1.0 ... 3.0) * trait) / (2.0 + f);").gains, Contains(Gain::Stages));
  EXPECT_THAT(plan("f += trait;").gains, Not(Contains(Gain::Stages)));
}

TEST_F(Kernels, NameTheLineThatBranches) {
  plan("n++;\nif (b)\nf = normal(0.0, 1.0);");
  EXPECT_THAT(explanation(), HasSubstr("  test.scenario:4: branches: this can fail or has an"));
  plan("n++;\nwhile (f < 9.0) f += 1.0;");
  EXPECT_THAT(explanation(), HasSubstr("  test.scenario:3: branches: this loop does not have"));
  EXPECT_FALSE(plan("for (int k = 0; k < 12; k++) f += k;").kernelObstacle);
  EXPECT_TRUE(plan("for (int k = 0; k < 13; k++) f += k;").kernelObstacle);
}

TEST_F(Kernels, AreLeftOutWhereIterateCallsItself) {
  plan("if (day > 1) iterate(day - 1);");
  EXPECT_EQ(kernel(), nullptr);
  EXPECT_THAT(explanation(), HasSubstr("test.scenario:1: not optimised: 'iterate' calls itself\n"));
}

// Inlining all of these calls would make 2^40 additions.
TEST_F(Kernels, CallWhatWouldBeTooLargeToInline) {
  std::string chain = "float g0(float x) { return x + 1.0; }";
  for (int i = 1; i <= 40; ++i) {
    chain += concat("float g", i, "(float x) { return g", i - 1, "(g", i - 1, "(x)); }");
  }
  plan("f = g40(f);", chain);
  EXPECT_NE(kernel(), nullptr);
}

TEST(LongFunctions, KeepATypeWithManyFieldsAsObjects) {
  const auto explanation = [](int fields) {
    const Compiled compiled = Compiled::valid(
        concat("type T {", repeated("int f#;", fields), "void iterate(int i) {",
               repeated("if (f0 == #) f1 = 1 ... i;", 100), "} } create 1 of T();"));
    return passes::explain(compiled.program, compiled.findings);
  };
  EXPECT_THAT(explanation(12), HasSubstr("stored in columns"));
  EXPECT_THAT(explanation(13), HasSubstr("stored as objects, not in columns: with this many"));
}

// The pass has to guess at the size of code that does not exist yet, and must not guess too low.
TEST(LongFunctions, AreNeverLeftToTheInterpreter) {
  for (const char* statement :
       {"n = #;", "n += i * # - n;", "b = n < # || f > 1.5;", "f = #.5 ... f;", "row[n] += i;",
        "n = f : # | 2.0 : n | 3.0 : i;", "d = d ^ #.5 % 7.0;", "l = l * # + i;", "n = n / i % #;",
        "if (b) f = normal(f, #.0); else n--;", "int x# = i; add(x#); n = x#;",
        "for (int k = 0; k < #; k++) add(n);", "if (n == #) create n of T();"}) {
    for (int count = 120; count < 1100; count += count / 2) {
      const Compiled compiled = Compiled::valid(
          concat("void add(int& x) { x++; } type T { watched int n; bool b; float f; double d;"
                 "long l; int row[3]; void iterate(int i) {",
                 repeated(statement, count), "} } create 1 of T();"));
      ASSERT_THAT(compiled.problems(), Not(Contains(Problem::HugeFunction))) << statement << count;
    }
  }
}

TEST(LongFunctions, AreCutIntoPiecesOnlyWhereIterateReachesThem) {
  const auto functionsOf = [](std::string_view caller) {
    const Compiled compiled = Compiled::valid(concat("type T { watched int v; void work(int i) {",
                                                     repeated("if (v == #) v += i;", 600), '}',
                                                     caller, "} create 1 of T();"));
    return compiled.program.types.front()->functions.size();
  };
  EXPECT_GT(functionsOf("void iterate(int i) { work(i); }"), 3);
  EXPECT_EQ(functionsOf("void T() { work(1); } void iterate(int i) {}"), 3);
}

TEST(LongFunctions, StayWholeIfTheyAreRecursive) {
  const Compiled compiled = Compiled::valid(
      concat("type T { watched int v; void iterate(int i) {", repeated("if (v == #) v += i;", 600),
             "if (i > 1) iterate(i - 1); } } create 1 of T();"));
  EXPECT_EQ(compiled.program.types.front()->functions.size(), 1);
}

}  // namespace
}  // namespace simc::test
