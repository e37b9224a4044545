// These tests show that threads, schedules, tiles and the JDK change neither results nor errors.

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

// This power lies so close to halfway between two floats that Math.pow gives either. StrictMath
// gives 0x1.1c6c45p-6, the midpoint itself, which rounds to the even one below.
TEST(Engine, GivesOnePowerOnAnyJdkAndProcessor) {
  const Built model(
      "float x = 0.15841381; watched float y = x ^ 2.2;"
      "type T { void iterate(int i) {} } create 1 of T();");
  for (const std::string& java : javaCommands()) {
    for (const char* intrinsics : {"+", "-"}) {
      EXPECT_EQ(model
                    .shell(concat(java, " -XX:+UnlockDiagnosticVMOptions -XX:", intrinsics,
                                  "InlineMathNatives Scenario 1"))
                    .out,
                "Scenario/y (1): 0.017359797\n")
          << java << intrinsics;
    }
  }
}

// Were an iteration to cost the square of the number of types, this would take many minutes.
TEST(Engine, PlansIterationsForVeryManyTypesWithBirths) {
  const Outcome outcome = Workspace().shell(concat(
      "timeout 120 java -Xmx512m -cp ", shellWord(runtimeClasses().string()), ' ',
      shellWord((sourceFolder() / "tests/engine/ManyTypes.java").string()), " 20 --every 20"));
  EXPECT_EQ(outcome.out, "Scenario/made (20): 2000000\n") << outcome;
}

TEST(Engine, RunsVeryManyIterationsInStretches) {
  const Built model(
      "type T { watched int n; void iterate(int i) { n += id() % 2; } } create 2000 of T();");
  EXPECT_EQ(model.run("9001 --format summary --every 4500 | cut -d, -f1,5").out,
            "iteration,sum\n4500,4500000.0\n9000,9000000.0\n9001,9001000.0\n");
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
