// These tests hold small models to traces that are written out in full. Each model is run at both
// levels and on several numbers of threads, and must also print the results of a plain build.

#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/harness/batch.h"

namespace simc::test {
namespace {

// The model's first line is line 1. The expectation starts with a line end, to be easier to read.
void expectTrace(std::string_view model, const std::string& run, const std::string& traced,
                 std::string_view expected) {
  const Workspace folder;
  folder.write("m.scenario", model);
  const std::filesystem::path source = folder.path() / "m.scenario";
  const std::vector<std::string> runs = {concat(run, ' ', traced, " --threads 1"),
                                         concat(run, ' ', traced, " --threads 4")};
  const std::vector<BatchResult> builds = runBatch(
      {{source, "", {run}}, {source, "--traceable -O0", runs}, {source, "--traceable -O1", runs}});
  ASSERT_EQ(builds[0].runs.size(), 1) << builds[0].compilation;
  const Outcome& plain = builds[0].runs[0];
  for (const BatchResult& build : std::span(builds).subspan(1)) {
    EXPECT_EQ(build.runs.size(), runs.size()) << build.compilation << build.assemblyErrors;
    for (const Outcome& outcome : build.runs) {
      EXPECT_EQ(outcome.status, plain.status);
      EXPECT_TRUE(outcome.out == plain.out) << "the results differ";
      EXPECT_EQ('\n' + outcome.err, expected);
    }
  }
}

TEST(Lines, TellTheDrawsAndChangesOfAnIndependentTypeThatWouldRunInTiles) {
  expectTrace(R"(enum Mood { Calm, Cross } enum Coin { Heads, Tails }
int roll() { return 6 ... 6; }
type P {
  watched Mood mood;
  long big = 5000000000 ... 5000000000;
  double rate = 1.0e10;
  watched bool seen;
  float share;
  void P(float given) { share = given; }
  void iterate(int day) {
    mood = 0.0 : Calm |
           1.0 : Cross;
    seen = bernoulli(1.0) && day == 2;
    if (day == 1) big += roll(); else rate /= 4.0;
    if (day == 2) { Coin tossed = 0.0 : Heads | 2.0 : Tails; }
  }
}
create 3000 of P(0.1 ... 0.1);)",
              "2 --format summary", "--trace P:2500", R"(
P:2500 (0) m.scenario:18: is created (by the top level)
P:2500 (0) m.scenario:18: draws 0.1 ... 0.1: 0.1
P:2500 (0) m.scenario:4: mood = Calm
P:2500 (0) m.scenario:5: draws 5000000000 ... 5000000000: 5000000000
P:2500 (0) m.scenario:5: big = 5000000000
P:2500 (0) m.scenario:6: rate = 1.0E10
P:2500 (0) m.scenario:7: seen = false
P:2500 (0) m.scenario:8: share = 0.0
P:2500 (0) m.scenario:9: share: 0.0 -> 0.1
P:2500 (1) m.scenario:11: draws 0.0 : Calm | 1.0 : Cross: Cross
P:2500 (1) m.scenario:11: mood: Calm -> Cross
P:2500 (1) m.scenario:13: draws bernoulli(1.0): true
P:2500 (1) m.scenario:2: draws 6 ... 6: 6
P:2500 (1) m.scenario:14: big: 5000000000 -> 5000000006
P:2500 (2) m.scenario:11: draws 0.0 : Calm | 1.0 : Cross: Cross
P:2500 (2) m.scenario:13: draws bernoulli(1.0): true
P:2500 (2) m.scenario:13: seen: false -> true
P:2500 (2) m.scenario:14: rate: 1.0E10 -> 2.5E9
P:2500 (2) m.scenario:15: draws 0.0 : Heads | 2.0 : Tails: Tails
)");
}

TEST(Lines, FollowFieldsThroughParametersAndIntoBirthsInAParallelType) {
  expectTrace(R"(enum Side { Left, Right }
void bump(int& n) { n++; }
void clear(int row[]) { row[1] = 0; }
type P {
  watched int n;
  int grid[Side][2] = {{1, 2}, {3, 4}};
  void iterate(int day) {
    int own[2] = 7;
    bump(n); bump(grid[Left][0]); clear(grid[Right]); clear(own);
    if (id() == 2) { create 1 of Child(n); die(); die(); }
  }
}
type Child { void Child(int& n) { n = 9; } void iterate(int day) { } }
create 3 of P();)",
              "2", "--trace Child:1 --trace P:2 --trace P:02 --trace Child:2", R"(
P:2 (0) m.scenario:14: is created (by the top level)
P:2 (0) m.scenario:5: n = 0
P:2 (0) m.scenario:6: grid = {Left: {1, 2}, Right: {3, 4}}
P:2 (1) m.scenario:2: n: 0 -> 1
P:2 (1) m.scenario:2: grid[Left][0]: 1 -> 2
P:2 (1) m.scenario:3: grid[Right][1]: 4 -> 0
P:2 (1) m.scenario:10: dies
P:2 (1+) m.scenario:10: creates Child:1
Child:1 (1+) m.scenario:10: is created (by P:2)
P:2 (1+) m.scenario:13: n: 1 -> 9 (by Child:1)
Scenario: note: Child:2 never existed; the last was Child:1
)");
}

TEST(Lines, SayWhoElseChangedAnObjectInOrderedTurns) {
  expectTrace(R"(Network net;
type P {
  watched int coins;
  P friend;
  void give() { coins += 1 ... 1; }
  void iterate(int day) {
    if (id() == 3 && day == 1) friend = pick(P p : all() if p.id() == 1);
    if (id() == 2 && day == 1) for (P p : all() if p.id() == 3) { p.give(); net.unlink(self, p); }
    if (id() == 2 && day == 2) first(P p : all()).die();
    if (id() == 2 && day == 3) most(P p : all(), p.id()).die();
  }
}
void endow() { for (P p : all()) p.coins = 10; }
create 3 of P();
endow();
net.random(P, 2.0);)",
              "4", "--trace P:3", R"(
P:3 (0) m.scenario:14: is created (by the top level)
P:3 (0) m.scenario:3: coins = 0
P:3 (0) m.scenario:4: friend = none
P:3 (0) m.scenario:13: coins: 0 -> 10 (by the top level)
P:3 (0) m.scenario:16: is linked in net to P:1 (by the top level)
P:3 (0) m.scenario:16: is linked in net to P:2 (by the top level)
P:3 (1) m.scenario:5: coins: 10 -> 11 (by P:2)
P:3 (1) m.scenario:8: is unlinked in net from P:2 (by P:2)
P:3 (1) m.scenario:7: draws pick(P p : all() if p.id() == 1): P:1
P:3 (1) m.scenario:7: friend: none -> P:1
P:3 (2) m.scenario:9: is unlinked in net from P:1 (by P:2)
P:3 (2+): friend: P:1 -> none (by its removal)
P:3 (3) m.scenario:10: dies (by P:2)
)");
}

TEST(Lines, TellTheMovesOfAShuffledType) {
  expectTrace(R"(Plane sky = torus(10.0, 10.0); Grid cell = grid(1, 1);
shuffled type B {
  void B() { sky.move(self, 9.0, 0.5); }
  void iterate(int day) {
    if (day == 1) { sky.moveBy(self, 1.5, 0.0); cell.moveAnywhere(self); } else sky.leave(self);
  }
}
create 50 of B();)",
              "2", "--trace B:7", R"(
B:7 (0) m.scenario:8: is created (by the top level)
B:7 (0) m.scenario:3: moves in sky: nowhere -> (9.0, 0.5)
B:7 (1) m.scenario:5: moves in sky: (9.0, 0.5) -> (0.5, 0.5)
B:7 (1) m.scenario:5: draws cell.moveAnywhere(self)
B:7 (1) m.scenario:5: moves in cell: nowhere -> (0, 0)
B:7 (2) m.scenario:5: moves in sky: (0.5, 0.5) -> nowhere
)");
}

TEST(Lines, TellSimultaneousMovesAndDeathsWhenTheyTakeEffect) {
  expectTrace(R"(Grid line = grid(900, 3);
simultaneous type C {
  watched int n = id();
  void C() { line.move(self, id(), 0); }
  void iterate(int day) {
    line.moveBy(self, 0, 1);
    line.moveBy(self, 0, 1);
    if (id() == 1) die();
    n = sum(C c : line.near(self, 1), c.n);
  }
}
create 800 of C();)",
              "1", "--trace C:700 --trace C:1", R"(
C:1 (0) m.scenario:12: is created (by the top level)
C:1 (0) m.scenario:3: n = 1
C:1 (0) m.scenario:4: moves in line: nowhere -> (1, 0)
C:700 (0) m.scenario:12: is created (by the top level)
C:700 (0) m.scenario:3: n = 700
C:700 (0) m.scenario:4: moves in line: nowhere -> (700, 0)
C:1 (1) m.scenario:9: n: 1 -> 2
C:700 (1) m.scenario:9: n: 700 -> 1400
C:1 (1) m.scenario:6: moves in line: (1, 0) -> (1, 1)
C:1 (1) m.scenario:7: moves in line: (1, 1) -> (1, 2)
C:1 (1) m.scenario:8: dies
C:700 (1) m.scenario:6: moves in line: (700, 0) -> (700, 1)
C:700 (1) m.scenario:7: moves in line: (700, 1) -> (700, 2)
)");
}

TEST(Lines, EndWhereARuntimeErrorEndsTheRun) {
  expectTrace(R"(type P {
  watched int n;
  void iterate(int day) { n++; assert(day < 2 || id() != 1500); }
}
create 3000 of P();)",
              "5 --format summary", "--trace P:1500 --trace P:1501", R"(
P:1500 (0) m.scenario:5: is created (by the top level)
P:1500 (0) m.scenario:2: n = 0
P:1501 (0) m.scenario:5: is created (by the top level)
P:1501 (0) m.scenario:2: n = 0
P:1500 (1) m.scenario:3: n: 0 -> 1
P:1501 (1) m.scenario:3: n: 0 -> 1
P:1500 (2) m.scenario:3: n: 1 -> 2
m.scenario:3: runtime error: assertion failed (P 1500, iteration 2)
)");
}

// Each of the two functions fits the JVM's limit as it is, and would not with its probes.
TEST(Lines, KeepTheirPlacesInFunctionsThatHadToBeCut) {
  const std::string filler = repeated("m = 1 ... 1; ", 2500);
  expectTrace(concat("type P { int m; watched int n;\n",                        //
                     "void P() { if (id() == 1) { ", filler, "}\n n = 1; }\n",  //
                     "void iterate(int day) { if (id() == 1) { ", filler, "}\n n++; }}\n",
                     "create 2 of P();"),
              "1", "--trace P:2", R"(
P:2 (0) m.scenario:6: is created (by the top level)
P:2 (0) m.scenario:1: m = 0
P:2 (0) m.scenario:1: n = 0
P:2 (0) m.scenario:3: n: 0 -> 1
P:2 (1) m.scenario:5: n: 1 -> 2
)");
}

}  // namespace
}  // namespace simc::test
