// These tests move controls, and check the runs that follow: their numbers, their JVM, the command
// that repeats them, and what becomes of those that never end or fail.

#include <gmock/gmock.h>

#include <csignal>

#include "support/text.h"
#include "tests/explore/exploration.h"

namespace simc::test {
namespace {

using testing::HasSubstr;
using testing::SizeIs;

Json cardsOfReport(const std::string& html) {
  const std::size_t start = html.find('{', html.find(R"(<script id="data")"));
  return Json::parse(html.substr(start, html.find("</script>", start) - start))["cards"];
}

TEST(Runs, ShareAJvmAndAreRepeatedByTheCommand) {
  const Workspace folder;
  folder.write("my lib/fare.model", "double fare = 20.0;");
  folder.write("it's $(a) model.scenario", R"(
    import "fare.model";
    watched Grid town = grid(5, 5);
    type Rider {
      watched double paid;
      void iterate(int day) { town.moveToEmpty(self); paid += fare * (0.0 ... 1.0); }
    }
    create 10 of Rider();)");
  const Exploration simc(folder, R"('it'\''s $(a) model.scenario' 9 -I 'my lib' --every 2)");
  simc.awaitPhase("idle");
  simc.move(R"({"globals": {"fare": "3"}})");
  const Json state = simc.move(R"({"seed": "-7", "globals": {"fare": "-2.50"}})");
  EXPECT_THAT(simc.jvms(), SizeIs(1));

  const std::string command = state["command"];
  EXPECT_EQ(command, R"(simc run 'it'\''s $(a) model.scenario' 9 -I 'my lib' --every 2)"
                     " --seed -7 --set fare=-2.5 --report run.html");
  const Outcome repeated = folder.shell(command);
  ASSERT_EQ(repeated.status, 0) << repeated;
  const Json cards = Json::parse(simc.get("plots").body)["cards"];
  ASSERT_THAT(cards, SizeIs(2));
  EXPECT_EQ(cards[0]["kind"], "space");
  EXPECT_EQ(cards, cardsOfReport(folder.read("run.html")));
}

// Each value of `trouble` makes a run go wrong in another way.
constexpr std::string_view kTroubled = R"(
  int trouble = 0, n = 1;
  type Hoard { long kept[100000]; void iterate(int i) { kept[i] += n; } }
  type T {
    watched int x;
    void iterate(int i) {
      while (trouble == 1) x = 1 - x;
      if (trouble == 2) x = 1 / (trouble - 2);
      if (trouble == 3) create 1000 of Hoard();
      if (trouble != 4 && i == 3) stop();
      x = n;
    }
  }
  create 1 of T();)";

class Trouble : public testing::Test {
 protected:
  static const Workspace& withModel(const Workspace& folder) {
    folder.write("m.scenario", kTroubled);
    return folder;
  }

  void SetUp() override { ASSERT_EQ(simc.awaitPhase("idle")["problem"], ""); }

  void expectRecovery(int n) const {
    const Json state = simc.move(concat(R"({"globals": {"trouble": "0", "n": ")", n, R"("}})"));
    EXPECT_EQ(state["problem"], "");
    EXPECT_EQ(simc.lastValue("T/x"), n);
  }

  Workspace folder;
  Exploration simc{withModel(folder), "m.scenario 2000000000 --every 100000000", "-Xmx48m"};
};

TEST_F(Trouble, AnEndlessLoopIsShownAndCostsItsJvm) {
  simc.post(R"({"globals": {"trouble": "1"}})");
  simc.awaitPhase("stalled");
  expectRecovery(2);
  ASSERT_THAT(simc.jvms(), SizeIs(2));
  EXPECT_FALSE(isAlive(simc.jvms().front()));
}

// On a machine so busy that the JVM is silent for a second, simc is right to replace it. So this
// asks only that one of several tries keeps it.
TEST_F(Trouble, ALongRunIsCancelledInItsJvm) {
  bool kept = false;
  for (int attempt = 2; attempt < 10 && !kept; ++attempt) {
    const std::size_t before = simc.jvms().size();
    const Json plots = simc.awaitPhase("idle")["plots"];
    simc.post(R"({"globals": {"trouble": "4"}})");
    expectRecovery(attempt);
    EXPECT_EQ(simc.awaitPhase("idle")["plots"], plots.get<int>() + 1);
    kept = simc.jvms().size() == before;
  }
  EXPECT_TRUE(kept);
}

TEST_F(Trouble, AFaultALackOfMemoryAndADeadJvmAreShown) {
  const auto problemAfter = [&](const char* change) {
    return simc.move(change)["problem"].get<std::string>();
  };
  EXPECT_THAT(problemAfter(R"({"globals": {"trouble": "2"}})"), HasSubstr("m.scenario:8"));
  expectRecovery(2);
  EXPECT_THAT(simc.jvms(), SizeIs(1));

  EXPECT_THAT(problemAfter(R"({"globals": {"trouble": "3"}})"), HasSubstr("out of memory"));
  expectRecovery(3);

  simc.post(R"({"globals": {"trouble": "1"}})");
  kill(simc.jvms().back(), SIGKILL);
  EXPECT_THAT(simc.awaitPhase("idle")["problem"].get<std::string>(),
              HasSubstr("java was killed by signal 9"));
  expectRecovery(4);
}

TEST(Runs, WorkInTheOtherLanguages) {
  const Workspace folder;
  const auto example = [](const char* name) {
    return shellWord((sourceFolder() / "examples/languages" / name).string());
  };
  {
    const Exploration simc(folder, example("factorial.proc") + " 1");
    simc.move(R"({"globals": {"n": "5"}})");
    EXPECT_EQ(simc.lastValue("Scenario/result"), 120);
  }
  {
    const Exploration simc(folder, example("collatz.while") + " 1 --set n=6");
    simc.awaitPhase("idle");
    EXPECT_EQ(simc.lastValue("Scenario/steps"), 8);
    simc.move(R"({"globals": {"n": "7"}})");
    EXPECT_EQ(simc.lastValue("Scenario/steps"), 16);
  }
  for (const char* name : {"foragers.awl", "heat.splad"}) {
    const Exploration simc(folder, example(name) + " 3");
    EXPECT_EQ(simc.move(R"({"seed": "2"})")["problem"], "") << name;
    const Json plots = Json::parse(simc.get("plots").body);
    EXPECT_EQ(plots["seed"], "2");
    EXPECT_FALSE(plots["cards"].empty()) << name;
  }
}

}  // namespace
}  // namespace simc::test
