#include <gmock/gmock.h>

#include <set>

#include "tests/engine/built.h"

namespace simc::test {
namespace {

// One type for each schedule, and enough objects that the engine shares them out unasked.
constexpr std::string_view kMixed = R"(
  int people = 30000;
  watched float price = 1.0;
  type Walker { watched float x; void iterate(int i) { x += normal(0.0, 1.0) ^ 3.0; } }
  type Buyer {
    watched float spent;
    void iterate(int i) {
      spent += price * exp(0.0 ... 1.0);
      if (bernoulli(0.05)) die();
      if (bernoulli(0.05)) create 1 of Buyer();
    }
  }
  type Market { void iterate(int i) { price = 1.0 + 1.0 / (1.0 + mean(Buyer.spent)); } }
  create people of Buyer();
  create people of Walker();
  create 1 of Market();
  create people / 7 of Buyer();
)";

// Every JDK that Debian's folder holds, and the one on the PATH.
std::set<std::string> javaCommands() {
  std::set<std::string> commands{"java"};
  std::error_code none;
  for (const auto& jdk : std::filesystem::directory_iterator("/usr/lib/jvm", none)) {
    const auto java = std::filesystem::canonical(jdk.path() / "bin/java", none);
    if (!none && std::filesystem::exists(jdk.path() / "lib/modules"))
      commands.insert(java.string());
  }
  return commands;
}

TEST(Engine, GivesTheSameBytesOnAnyThreadsScheduleAndJdk) {
  const Built model(kMixed);
  for (const char* format : {"summary", "csv"}) {
    const auto digest = [&](std::string_view java, int threads) {
      const Outcome outcome =
          model.shell(concat("set -o pipefail; ", java, " Scenario 12 --format ", format,
                             " --threads ", threads, " | cksum"));
      EXPECT_EQ(outcome.status, 0) << outcome;
      return outcome.out;
    };
    const std::string inOrder = digest("java -Dsimrt.schedule=ordered", 1);
    EXPECT_EQ(digest("java -Dsimrt.schedule=parallel", 2), inOrder);
    for (const std::string& java : javaCommands()) EXPECT_EQ(digest(java, 5), inOrder) << java;
  }
}

TEST(Engine, RunsVeryManyIterationsInStretches) {
  const Built model(
      "type T { watched int n; void iterate(int i) { n += id() % 2; } } create 2000 of T();");
  EXPECT_EQ(model.run("9001 --format summary --every 4500 | cut -d, -f1,5").out,
            "iteration,sum\n4500,4500000.0\n9000,9000000.0\n9001,9001000.0\n");
}

TEST(Engine, SummarisesIndependentObjectsWithoutKeepingThem) {
  const Built model(
      "type T { watched int n = 1; void iterate(int i) { n++; } } create 20000000 of T();");
  EXPECT_EQ(model.shell("java -Xmx16m Scenario 2 --format summary | cut -d, -f5").out,
            "sum\n4.0E7\n6.0E7\n");
  const Outcome kept = model.shell("java -Xmx16m Scenario 2");
  EXPECT_EQ(kept.status, 3);
  EXPECT_THAT(kept.err, testing::HasSubstr("-Xmx"));
}

// The tile fails long before the others get there, and by then they stand elsewhere.
TEST(Engine, ReportsTheFirstErrorAfterBirthsHaveMovedEveryone) {
  const Built model(
      "type Parent { void iterate(int i) { if (i == 1) create 5000 of Parent();\n"
      "  assert(i < 3 || id() < 5000); } }\n"
      "type Loner { void iterate(int i) { assert(i < 3); } }\n"
      "create 1 of Parent(); create 2000 of Loner();");
  EXPECT_EQ(model.run("5 --format summary").err,
            "m.scenario:2: runtime error: assertion failed (Parent 5000, iteration 3)\n");
}

}  // namespace
}  // namespace simc::test
