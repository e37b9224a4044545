// These tests check the oracle itself. They hold the evaluator and its verdicts against results
// that were worked out from the language reference.

#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/oracle/compare/subject.h"
#include "tests/oracle/semantics/decimals.h"

namespace simc::oracle {
namespace {

using testing::HasSubstr;

class Evaluator : public testing::Test {
 protected:
  const Subject& evaluate(std::string_view source, const Settings& settings = {}) {
    workspace_.write("m.scenario", source);
    return subject_.emplace("m", workspace_.path() / "m.scenario", settings, 1'000'000);
  }

  std::string output(const Presentation& how = {}) const {
    return present(subject_->program, *subject_->trace, how);
  }

 private:
  test::Workspace workspace_;
  std::optional<Subject> subject_;
};

TEST_F(Evaluator, CalculatesAsTheJvmDoes) {
  evaluate(R"(
      watched int a = 2147483647 + 1, b = -7 / 2, c = -7 % 2, d = 2 ^ 31, e = intify(0.0 / 0.0);
      watched float f = 16777216.0 + 1.0, g = min(0.0, -0.0);
      type T { void iterate(int i) {} }
      create 1 of T();)");
  EXPECT_EQ(output(),
            "Scenario/a (1): -2147483648\nScenario/b (1): -3\nScenario/c (1): -1\n"
            "Scenario/d (1): 2147483647\nScenario/e (1): 0\n"
            "Scenario/f (1): 1.6777216E7\nScenario/g (1): -0.0\n");
}

TEST_F(Evaluator, CalculatesInSixtyFourBits) {
  evaluate(R"(
      watched long a = 2147483647 + 1, b = 3 ^ 39, c = (-2) ^ 63;
      watched double d = 0.1 + 0.2, e = exp(1.0);
      type T { void iterate(int i) {} }
      create 1 of T();)");
  // StrictMath's exp(1.0) is one unit above the nearest double, which the C library gives.
  EXPECT_EQ(output({Format::Csv}),
            "iteration,type,id,a,b,c,d,e\n1,T,1,,,,,\n1,Scenario,,2147483648,4052555153018976267,"
            "-9223372036854775808,0.30000000000000004,2.7182818284590455\n");
}

TEST_F(Evaluator, StopsWhereAStrictRunMust) {
  const auto faultOf = [&](std::string_view body, bool strict) -> std::optional<FaultKind> {
    const std::string source =
        concat("int n = 2147483647; float x = 3e8; long big = 3000000000;",
               "type T { void iterate(int i) {", body, "} } create 1 of T();");
    const auto& failure = evaluate(source, {.strict = strict}).trace->failure;
    return failure ? std::optional(failure->fault.kind) : std::nullopt;
  };
  for (const auto& [body, kind] : {std::pair{"n++;", FaultKind::Overflow},
                                   {"n = round(x * x);", FaultKind::Overflow},
                                   {"x = sqrt(-x);", FaultKind::NotFinite},
                                   {"x -= 1.0;", FaultKind::LostAmount},
                                   {"x = exp(1.0 / x);", FaultKind::ExpOfTooLittle}}) {
    EXPECT_EQ(faultOf(body, true), kind) << body;
    EXPECT_EQ(faultOf(body, false), std::nullopt) << body;
  }
  EXPECT_EQ(faultOf("x = x + 1.0; x = exponential(0.0); x += 1.0;", true), std::nullopt);
  EXPECT_EQ(faultOf("n = big;", false), FaultKind::Overflow);
}

TEST_F(Evaluator, PlacesBirthsAfterTheirKinAndFreezesAggregates) {
  evaluate(R"(
      type A { void iterate(int i) { if (id() == 1) { create 2 of A(); die(); } } }
      type B { watched int seen; void iterate(int i) { seen = count(A); if (i == 2) stop(); } }
      create 1 of A();
      create 1 of B();)",
           {.iterations = 9});
  EXPECT_EQ(output({Format::Csv}),
            "iteration,type,id,seen\n1,A,1,\n1,B,1,1\n2,A,2,\n2,A,3,\n2,B,1,2\n");
  EXPECT_EQ(output({Format::Text, 5}), "B/seen (2): 2\n");
}

TEST_F(Evaluator, SummarisesAcrossBlocks) {
  // The variance of 1, 2, ..., n is n (n + 1) / 12, which for 675 is 195 squared.
  evaluate("int n = 1; type T { watched int x = id(); void iterate(int i) {} } create n of T();",
           {.values = {{"n", "675"}}});
  EXPECT_EQ(
      output({Format::Summary}),
      "iteration,type,variable,n,sum,mean,sd,min,max\n1,T,x,675,228150.0,338.0,195.0,1.0,675.0\n");
}

TEST_F(Evaluator, AcceptsOnlyTheFirstErrorAndTheOutputBeforeIt) {
  const Subject& subject = evaluate(R"(type T {
        watched int x;
        void iterate(int i) { x = 6 / (4 - i - id()); }
      }
      create 2 of T();)",
                                    {.iterations = 3});
  const Job job{subject.settings, {}, "any"};
  const std::string out = "T/x (1): 3\nT/x (1): 6\n";
  const std::string error = "m.scenario:3: runtime error: division by zero ";
  EXPECT_EQ(subject.judge(job, {1, out, error + "(T 2, iteration 2)\n"}), "");
  EXPECT_THAT(subject.judge(job, {1, out, error + "(T 1, iteration 3)\n"}), HasSubstr("T 2"));
  EXPECT_THAT(subject.judge(job, {0, out, ""}), HasSubstr("status 0"));
  EXPECT_THAT(subject.judge(job, {1, out + "T/x (2): 6\n", error + "(T 2, iteration 2)\n"}),
              HasSubstr("line 3"));
}

TEST_F(Evaluator, GivesUpOnAnEndlessLoop) {
  EXPECT_FALSE(evaluate("type T { void iterate(int i) { for (;;) {} } } create 1 of T();").trace);
}

TEST(Decimals, AreLaidOutAsInJava) {
  EXPECT_EQ(decimal(0.001F), "0.001");
  EXPECT_EQ(decimal(0.0001F), "1.0E-4");
  EXPECT_EQ(decimal(1200.0F), "1200.0");
  EXPECT_EQ(decimal(1e7F), "1.0E7");
  EXPECT_EQ(decimal(0x1p-149F), "1.4E-45");
  EXPECT_EQ(decimal(double{0.1F}), "0.10000000149011612");
  EXPECT_EQ(decimal(std::int64_t{-9007199254740993}), "-9.007199254740993E15");
}

}  // namespace
}  // namespace simc::oracle
