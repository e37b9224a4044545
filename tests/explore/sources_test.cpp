// These tests save a model's files while it is being explored, and check what is compiled and which
// settings are kept.

#include <gmock/gmock.h>

#include "tests/explore/exploration.h"

namespace simc::test {
namespace {

using testing::HasSubstr;

// Saves as most editors do, so that the session never sees half a file.
Json saveByRenaming(const Workspace& folder, const Exploration& simc, const std::string& name,
                    std::string_view text) {
  return simc.afterSaving([&] {
    folder.write("draft", text);
    std::filesystem::rename(folder.path() / "draft", folder.path() / name);
  });
}

TEST(Saving, AnImportOrADataFileCompilesAgainFromABrokenStart) {
  const Workspace folder;
  folder.write("people.csv", "age\n10\n");
  folder.write("m.scenario", R"(
    import "rates.model";
    type P { watched int x; void P(int age) { x = age * factor; } void iterate(int i) {} }
    create P from "people.csv";)");
  const Exploration simc(folder, "m.scenario 1 --set factor=3 --range factor=1:7");
  EXPECT_THAT(simc.awaitPhase("idle")["problem"].get<std::string>(), HasSubstr("rates.model"));

  const Json state = saveByRenaming(folder, simc, "rates.model", "int factor = 2;");
  ASSERT_EQ(state["problem"], "");
  EXPECT_EQ(state["controls"][0]["slider"]["high"], 7);
  EXPECT_EQ(simc.lastValue("P/x"), 30);

  // This one is written in place, and keeps its size.
  simc.afterSaving([&] { folder.shell("printf 2 | dd of=people.csv bs=1 seek=4 conv=notrunc"); });
  EXPECT_EQ(simc.lastValue("P/x"), 60);
}

TEST(Saving, KeepsTheSettingsThatStillApply) {
  const Workspace folder;
  const std::string rest = R"(
    type T { watched double x; void iterate(int i) { x = a + b; } }
    create 1 of T();)";
  folder.write("m.scenario", "double a = 1.0, b = 2.0; int gone = 0;" + rest);
  const Exploration simc(folder, "m.scenario 1");
  simc.move(R"({"globals": {"a": "10", "b": "0.5", "gone": "1"}})");
  EXPECT_EQ(simc.lastValue("T/x"), 10.5);

  Json state = saveByRenaming(folder, simc, "m.scenario", "double a = 1.0;" + rest);
  EXPECT_THAT(state["problem"].get<std::string>(), HasSubstr("m.scenario:2:62: error: "));
  EXPECT_EQ(simc.move(R"({"globals": {"a": "20"}})")["problem"], state["problem"]);

  state = saveByRenaming(folder, simc, "m.scenario", "double a = 1.0; int b = 4;" + rest);
  EXPECT_EQ(state["problem"], "");
  const std::string warnings = state["warnings"];
  EXPECT_THAT(warnings, testing::StartsWith("m.scenario:2:62: warning: implicit conversion"));
  EXPECT_THAT(warnings,
              testing::EndsWith("ignored: 'b' takes a whole number that fits 32 bits, not '0.5'\n"
                                "ignored: the model has no global 'gone' that can be set\n"));
  EXPECT_EQ(simc.lastValue("T/x"), 24);
  EXPECT_FALSE(isAlive(simc.jvms().front()));
  EXPECT_EQ(linesOf(folder.shell("ls tmp").out).size(), 1U);
}

}  // namespace
}  // namespace simc::test
