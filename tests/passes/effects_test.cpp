// These tests check what the passes find that functions can do: what they read and write, field by
// field, whether they can fault, and whether they recurse.

#include "passes/effects.h"

#include <gmock/gmock.h>

#include "ir/printer.h"
#include "support/text.h"
#include "tests/harness/compiled.h"

namespace simc::test {
namespace {

using testing::UnorderedElementsAre;

std::vector<std::string> namesIn(const passes::VariableSet& variables) {
  std::vector<std::string> names;
  for (const ir::Variable* each : variables) names.push_back(markedName(*each));
  return names;
}

TEST(Effects, ReadsAndWritesAreKnownByFieldThroughCallsAndReferences) {
  const Compiled compiled = Compiled::valid(R"(
    int rate = 2, unused;
    void set(int& n) { n = rate; }
    void pass(int& n) { set(n); }
    type T {
      int born = unused, seen, lent, stored, grown, row[2];
      void grow() { grown += seen; }
      void iterate(int i) { int local; pass(local); pass(lent); stored = 1; row[0] = i; grow(); }
    }
    create 1 of T();)",
                                            {.package = "", .optimise = false});
  const passes::CallGraph graph(compiled.program);
  const auto [reads, writes] =
      footprintOf(graph, {graph.unitOf(compiled.program.types[0]->iterate)});
  EXPECT_THAT(namesIn(reads), UnorderedElementsAre("@rate", ".seen", ".lent", ".grown", ".row"));
  EXPECT_THAT(namesIn(writes), UnorderedElementsAre(".lent", ".stored", ".grown", ".row"));
  EXPECT_THAT(namesIn(compiled.findings.referenced), UnorderedElementsAre("n", "local", ".lent"));
}

TEST(Effects, AFunctionCanFaultOnlyIfSomethingInItCan) {
  const auto faults = [](std::string_view body) {
    const Compiled compiled = Compiled::valid(concat(
        "enum E { A, B } int n; float x; int row[2], byKey[E]; int half(int k) { return k / n; }"
        "void f() { ",
        body, " }", kOneObject));
    return compiled.findings.effects.at(compiled.program.functions.back()).faults;
  };
  for (const char* safe : {"n = n / 2 + n % -3;", "x = x / x + sqrt(x);", "n = byKey[B];",
                           "n = count(One);", "while (n > 0) n--;"}) {
    EXPECT_FALSE(faults(safe)) << safe;
  }
  for (const char* risky : {"n = 1 / n;", "n = n % 0;", "row[n] = 1;", "n = half(1);", "f();",
                            "assert(n > 0);", "int local[n];", "x = normal(x, x);", "n = n ... 3;",
                            "n = x : 1 | x : 2;", "create n of One();"}) {
    EXPECT_TRUE(faults(risky)) << risky;
  }
}

TEST(Effects, OnlyFunctionsOnACycleCallThemselves) {
  const Compiled compiled = Compiled::valid(concat(
      "void leaf() {} extern void b(); void a() { b(); leaf(); } void b() { a(); }"
      "void self() { self(); } void between() { self(); } void top() { between(); top(); a(); }",
      kOneObject));
  std::string recursive;
  for (const auto* each : compiled.program.functions) {
    if (compiled.findings.callers.at(each).itself) recursive += each->name + ' ';
  }
  EXPECT_EQ(recursive, "a b self top ");
}

}  // namespace
}  // namespace simc::test
