// These tests check which controls a model gets, where their sliders end, and what they accept.

#include <gmock/gmock.h>

#include "explore/slider.h"
#include "tests/explore/exploration.h"

namespace simc::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::vector<double> endsAround(double value, const ir::Type& type) {
  const explore::Slider slider = explore::sliderAround(value, type);
  return {slider.low, slider.high, slider.step};
}

TEST(Sliders, ReachAboutTwiceTheValue) {
  EXPECT_THAT(endsAround(20, ir::kDouble), ElementsAre(0, 40, 0.1));
  EXPECT_THAT(endsAround(365, ir::kInt), ElementsAre(0, 800, 1));
  EXPECT_THAT(endsAround(100000, ir::kInt), ElementsAre(0, 200000, 1000));
  EXPECT_THAT(endsAround(0.15, ir::kFloat), ElementsAre(0, 0.3, 0.001));
  EXPECT_THAT(endsAround(-1.5, ir::kDouble), ElementsAre(-3, 3, 0.01));
}

TEST(Sliders, StopAtOneForAFractionAndLeaveRoomAboveASmallNumber) {
  EXPECT_THAT(endsAround(0.8, ir::kDouble), ElementsAre(0, 1, 0.01));
  EXPECT_THAT(endsAround(0, ir::kDouble), ElementsAre(0, 1, 0.01));
  EXPECT_THAT(endsAround(0, ir::kInt), ElementsAre(0, 10, 1));
  EXPECT_THAT(endsAround(2, ir::kLong), ElementsAre(0, 10, 1));
}

TEST(Sliders, StayWithinWhatTheTypeHolds) {
  EXPECT_THAT(endsAround(2147483647, ir::kInt), ElementsAre(0, 2e9, 1e7));
  EXPECT_THAT(endsAround(3.4e38, ir::kFloat), ElementsAre(0, 3e38, 1e36));
  EXPECT_THAT(endsAround(-1.7e308, ir::kDouble), ElementsAre(-1e308, 1e308, 1e306));
  EXPECT_THAT(endsAround(5e-324, ir::kDouble), ElementsAre(0, 1, 0.01));
}

TEST(Controls, CoverEachSettableGlobalAndGoBackToItsFormula) {
  const Workspace folder;
  folder.write("m.scenario", R"(
    enum Mode { Walk, Bus, Train }
    const int fixed = 3;
    int table[4];
    double fare = 20.0, rate = 0.5;
    long twice = 2 * fixed + (7 ... 7);
    double half = fare / 2.0;
    bool dear = fare > 25.0;
    Mode mode = 0.0 : Walk | 1.0 : Train;
    void touch(long& n) { n += 0; }
    type T { watched double x; void iterate(int i) { touch(twice); x = half + table[0]; } }
    create 1 of T();)");
  const Exploration simc(folder, "m.scenario 2 --range rate=0.001:10:log --set rate=2.0");
  EXPECT_EQ(simc.awaitPhase("idle")["controls"], R"js([
    {"name": "fare", "kind": "real", "formula": "", "own": "20", "chosen": "",
     "slider": {"low": 0, "high": 40, "step": 0.1, "logarithmic": false}},
    {"name": "rate", "kind": "real", "formula": "", "own": "0.5", "chosen": "2",
     "slider": {"low": 0.001, "high": 10, "step": 0.01, "logarithmic": true}},
    {"name": "twice", "kind": "whole", "formula": "2 * fixed + (7 ... 7)", "own": "13", "chosen": "",
     "slider": {"low": 0, "high": 30, "step": 1, "logarithmic": false}},
    {"name": "half", "kind": "real", "formula": "fare / 2.0", "own": "10", "chosen": "",
     "slider": {"low": 0, "high": 20, "step": 0.1, "logarithmic": false}},
    {"name": "dear", "kind": "bool", "formula": "fare > 25.0", "own": "false", "chosen": ""},
    {"name": "mode", "kind": "enum", "formula": "0.0 : Walk | 1.0 : Train", "own": "Train",
     "chosen": "", "enumerands": ["Walk", "Bus", "Train"]}])js"_json);

  Json state = simc.move(R"({"globals": {"fare": "70", "half": "1"}})");
  EXPECT_EQ(simc.lastValue("T/x"), 1);
  EXPECT_EQ(state["controls"][0]["slider"]["high"], 200);
  EXPECT_EQ(state["controls"][4]["own"], "true");

  state = simc.move(R"({"globals": {"half": null}})");
  EXPECT_EQ(simc.lastValue("T/x"), 35);
  EXPECT_EQ(state["controls"][3]["own"], "35");

  for (const auto& [change, refusal] : std::vector<std::pair<std::string, std::string>>{
           {R"({"globals": {"fare": "1", "twice": "1.5"}})", "'twice' takes a whole number"},
           {R"({"globals": {"fare": "1 --output=x"}})", "'fare' takes a number"},
           {R"({"globals": {"mode": "Car"}})", "'mode' takes Walk, Bus or Train, not 'Car'"},
           {R"({"globals": {"fixed": null}})", "no global 'fixed' that can be set"},
           {R"({"globals": {"fare": "1"}, "seed": "x"})", "the seed is a whole number"},
           {R"({"globals": {"fare": 1}})", "that is not a change"},
           {"[", "that is not a change"}}) {
    const Reply reply = simc.post(change);
    EXPECT_EQ(reply.status, 400) << change;
    EXPECT_THAT(reply.body, HasSubstr(refusal));
  }
  EXPECT_EQ(simc.awaitPhase("idle"), state);
}

TEST(Controls, AreCheckedOnTheCommandLine) {
  const Workspace folder;
  folder.write("m.scenario", "int n = 1; type T { void iterate(int i) {} } create n of T();");
  const auto refusalOf = [&](const std::string& arguments, int status) {
    const Outcome outcome = folder.shell("timeout 120 simc explore " + arguments);
    EXPECT_EQ(outcome.status, status) << outcome;
    EXPECT_EQ(outcome.out, "");
    return outcome.err;
  };
  EXPECT_THAT(refusalOf("m.scenario 1 --range n=5:1", 2), HasSubstr("ends below its start"));
  EXPECT_THAT(refusalOf("m.scenario 1 --set m=1", 2), HasSubstr("no global 'm'"));
  EXPECT_THAT(refusalOf("missing.scenario 1", 1), HasSubstr("missing.scenario"));
}

}  // namespace
}  // namespace simc::test
