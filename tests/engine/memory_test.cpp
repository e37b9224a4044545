// These tests run models in a small heap, to show that the runtime's own memory stays in
// proportion to what it has to keep: docs/limits.md gives the promises.

#include <gmock/gmock.h>

#include "tests/engine/built.h"

namespace simc::test {
namespace {

TEST(Memory, IndependentObjectsAreSummarisedWithoutBeingKept) {
  const Built model(
      "type T { watched int n = 1; void iterate(int i) { n++; } } create 20000000 of T();");
  EXPECT_EQ(model.shell("java -Xmx16m Scenario 2 --format summary | cut -d, -f5").out,
            "sum\n4.0E7\n6.0E7\n");
  const Outcome kept = model.shell("java -Xmx16m Scenario 2");
  EXPECT_EQ(kept.status, 3);
  EXPECT_THAT(kept.err, testing::HasSubstr("-Xmx"));
}

// The ballast makes few objects as heavy as millions, which would take too long for a test.
TEST(Memory, ManyWatchedValuesOrIterationsDoNotForceObjectsToBeKept) {
  const Built model(R"(
    int values, failure;
    type T {
      int ballast[2500];
      watched float x[values];
      void iterate(int i) {
        x[i % values] += 0.0 ... 1.0;
        assert(i != failure || id() != 1000);
      }
    }
    create 2000 of T();)");
  for (const char* run : {"4096 --set values=17", "9000 --every 7 --set values=2",
                          "4096 --set values=17 --set failure=700"}) {
    const auto digest = [&](const char* java) {
      const Outcome outcome = model.shell(concat("set -o pipefail; ", java, " Scenario ", run,
                                                 " --format summary --threads 2 | cksum"));
      EXPECT_LE(outcome.status, 1) << outcome;
      return outcome.out + outcome.err;
    };
    EXPECT_EQ(digest("java -Xmx16m"), digest("java -Dsimrt.schedule=parallel")) << run;
  }
}

// The array takes 4 MB, and each format writes more than the heap holds.
TEST(Memory, ALargeWatchedArrayCostsAFewTimesItsSize) {
  const std::string array = "int b[1000][1000];";
  const std::string body = "void iterate(int i) { b[999][998] = 7; } } create 1 of T();";
  for (const auto& [start, owner, id] :
       {std::tuple(concat("watched ", array, "type T {"), "Scenario", ""),
        std::tuple(concat("type T { watched ", array), "T", "1")}) {
    const Built model(start + body);
    const auto run = [&](const char* rest) {
      return model.shell(concat("java -Xmx24m Scenario 1 --format ", rest)).out;
    };
    EXPECT_EQ(run("summary | grep -nv ',1,0.0,0.0,,0.0,0.0$' | tail -n +2"),
              concat("1000000:1,", owner, ",b[999][998],1,7.0,7.0,,7.0,7.0\n"));
    EXPECT_EQ(run("text | grep -nv ': 0$'"), concat("999999:", owner, "/b[999][998] (1): 7\n"));
    EXPECT_EQ(run("csv | sed -n '1p;$p' | cut -d, -f2,3,1000002-"),
              concat("type,id,b[999][998],b[999][999]\n", owner, ',', id, ",7,0\n"));
  }
}

// Each iteration is written in case a newborn stops the run, and only the third is shown.
TEST(Memory, AReportThatMayBeTheLastWaitsOutsideTheHeap) {
  const Built model(R"(
    watched int b[1000000];
    type Child { void Child(int day) { if (day == 3) stop(); } void iterate(int i) {} }
    type T { void iterate(int i) { b[999999] = i; create 1 of Child(i); } }
    create 1 of T();)");
  EXPECT_EQ(model.shell("java -Xmx24m Scenario 9 --every 9 | grep -nv '(3): 0$'").out,
            "1000000:Scenario/b[999999] (3): 3\n");
}

}  // namespace
}  // namespace simc::test
