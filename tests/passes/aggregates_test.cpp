// These tests check which aggregates are measured: each total once, and none that no running code
// can ask for.

#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/harness/compiled.h"

namespace simc::test {
namespace {

// For each aggregate in the text, the number of the one that is measured for it, or `-`.
std::string sourcesIn(std::string_view before, std::string_view iterate) {
  const Compiled compiled = Compiled::valid(
      concat("float k; type P { float a, b; void iterate(int i) {} } ", before,
             " type T { float x; void iterate(int i) { ", iterate, " } } create 1 of T();"));
  std::string sources;
  for (const passes::AggregatePlan& plan : compiled.findings.aggregates) {
    sources += plan.source != nullptr ? concat(plan.source->number) : "-";
  }
  return sources;
}

TEST(AggregatePlans, OneTermIsMeasuredOnceHoweverItIsWritten) {
  EXPECT_EQ(sourcesIn("", "x = sum(P.a * k) + sum((P.a)*k) + mean(P.a * k);"), "000");
  EXPECT_EQ(sourcesIn("", "x = mean(P.a > k) * floatify(count(P.a > k));"), "00");
}

TEST(AggregatePlans, DifferentTermsAreEachMeasured) {
  EXPECT_EQ(sourcesIn("",
                      "x = sum(P.a) + sum(P.b) + sum(P.a - k) + sum(k - P.a) + sum(P.a + k) +"
                      "sum(P.a + 1.0) + sum(P.a + 2.0) + sum(T.x) + sum(P.b);"),
            "012345671");
}

TEST(AggregatePlans, CodeThatCannotRunMeasuresNothing) {
  EXPECT_EQ(sourcesIn("float idle() { return sum(P.a); }", "x = sum(P.a);"), "-1");
  const std::string unborn = "type U { float y = sum(P.a); void iterate(int i) { y = sum(P.b); } }";
  EXPECT_EQ(sourcesIn(unborn, ""), "--");
  EXPECT_EQ(sourcesIn(unborn, "create 1 of U();"), "01");
}

}  // namespace
}  // namespace simc::test
