// These tests check the schedule that each kind of type gets, and the reason that is given for it.

#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/harness/compiled.h"

namespace simc::test {
namespace {

using passes::Schedule;

struct Verdict {
  Schedule schedule;
  std::string reason;
  std::string constructionReason;
};

// Of the type T, which must come first.
Verdict verdictOn(std::string_view before, std::string_view members, std::string_view after = "") {
  const Compiled compiled =
      Compiled::valid(concat(before, " type T { ", members, " } ", after, kOneObject));
  const passes::TypePlan& type = compiled.findings.types.front();
  const passes::Obstacle none;
  return {type.schedule, type.scheduleObstacle.value_or(none).reason,
          type.constructionObstacle.value_or(none).reason};
}

Verdict iterating(std::string_view before, std::string_view body, std::string_view after = "") {
  return verdictOn(before, concat("int x; void iterate(int i) { ", body, " }"), after);
}

TEST(Schedules, OwnFieldsAndSettledGlobalsAreIndependent) {
  EXPECT_EQ(iterating("int g = 0 ... 9;", "x += g ... 10;").schedule, Schedule::Independent);
}

TEST(Schedules, ASharedWriteThroughAnyCallsIsOrdered) {
  const Verdict verdict = iterating("int g; void a() { g = 1; } void b() { a(); }", "b();");
  EXPECT_EQ(verdict.schedule, Schedule::Ordered);
  EXPECT_EQ(verdict.reason, "writes the shared variable 'g'");
  EXPECT_EQ(verdictOn("", "static int n; void iterate(int i) { n = i; }").schedule,
            Schedule::Ordered);
}

TEST(Schedules, AWriteThroughParametersCountsWhereTheVariableIsPassed) {
  const std::string helpers =
      "int g; int grid[2][2]; void set(int& n) { n = 1; } void pass(int row[]) { set(row[0]); }"
      "int look(int& n) { return n; }";
  EXPECT_EQ(iterating(helpers, "set(g);").schedule, Schedule::Ordered);
  EXPECT_EQ(iterating(helpers, "pass(grid[1]);").reason, "writes the shared variable 'grid'");
  EXPECT_EQ(iterating(helpers, "set(x); x = look(g);").schedule, Schedule::Independent);
}

TEST(Schedules, CountingInAnIntThatNobodyLooksAtIsParallel) {
  for (const char* body : {"g++;", "g -= x;", "if (x > 0) g += 2 * i;"}) {
    EXPECT_EQ(iterating("int g;", body).schedule, Schedule::Parallel) << body;
  }
  const std::string orderedReader = "type R { void iterate(int i) { g = g % 7; } }";
  EXPECT_EQ(iterating("int g;", "g++;", orderedReader).schedule, Schedule::Parallel);
  const std::string counter = "type C { void iterate(int i) { g++; } }";
  EXPECT_EQ(iterating("int g;", "g = 0;", counter).schedule, Schedule::Ordered);
}

TEST(Schedules, CountingIsOrderedIfTheOrderCouldShow) {
  for (const char* body : {"g++; x = g;", "g += g;", "g *= 2;", "g += look(g);"}) {
    EXPECT_EQ(iterating("int g; int look(int& n) { return n; }", body).schedule, Schedule::Ordered)
        << body;
  }
  const std::string parallelReader = "type R { int seen; void iterate(int i) { seen = g; } }";
  EXPECT_EQ(iterating("int g;", "g++;", parallelReader).schedule, Schedule::Ordered);
  // Reals round, and a long stops the run where it overflows.
  EXPECT_EQ(iterating("double g;", "g += 1;").schedule, Schedule::Ordered);
  EXPECT_EQ(iterating("long g;", "g++;").schedule, Schedule::Ordered);
}

TEST(Schedules, ReadingWhatOthersWriteIsParallel) {
  const std::string writer = "type W { void iterate(int i) { g = i; } }";
  const Verdict verdict = iterating("int g;", "x = g;", writer);
  EXPECT_EQ(verdict.schedule, Schedule::Parallel);
  EXPECT_EQ(verdict.reason, "reads 'g', which changes during the run");
}

TEST(Schedules, AConstructorsWriteMattersOnlyIfItCanRunBetweenIterations) {
  const std::string writer = "type W { void W() { g++; } void iterate(int i) {} }";
  const std::string parent = "type P { void iterate(int i) { create 1 of W(); } }";
  EXPECT_EQ(iterating("int g;", "x = g;", writer).schedule, Schedule::Independent);
  EXPECT_EQ(iterating("int g;", "x = g;", writer + parent).schedule, Schedule::Parallel);
}

TEST(Schedules, RequestsAndAggregatesRuleOutTiles) {
  const auto other = [](std::string_view body) {
    return iterating("", "",
                     concat("type U { void iterate(int i) { ", body, " } } create 1 of U();"))
        .reason;
  };
  EXPECT_EQ(iterating("", "die();").reason, "can die");
  EXPECT_EQ(iterating("", "create 1 of One();").reason, "creates objects");
  EXPECT_EQ(iterating("", "x = count(One);").reason, "uses an aggregate");
  EXPECT_EQ(other("int n = count(T.x > 0);"), "is described by an aggregate");
  EXPECT_EQ(other("create 1 of T();"), "is created during the run");
  EXPECT_EQ(other("stop();"), "belongs to a model that can stop the run");
  EXPECT_EQ(other("die();"), "");
  EXPECT_EQ(iterating("int idle() { return count(T); }", "").reason, "");
}

TEST(Schedules, ConstructionIsDeferredOnlyIfNobodyCouldTell) {
  const auto fields = [](std::string_view text) {
    return verdictOn("int g; int n = 3; int next() { g++; return g; }",
                     concat(text, " void iterate(int i) {}"),
                     "type W { void iterate(int i) { next(); } }")
        .constructionReason;
  };
  EXPECT_EQ(fields("int a = 1 ... n; watched int b[n * 2];"), "");
  EXPECT_EQ(fields("const int size = 2; watched int b[size + 1];"), "");
  EXPECT_EQ(fields("int a = next();"), "writes the shared variable 'g'");
  EXPECT_EQ(fields("int a = g;"), "reads 'g', which changes after it is initialised");
  EXPECT_EQ(fields("watched int b[id()];"), "has a watched array whose size must be compared");
}

}  // namespace
}  // namespace simc::test
