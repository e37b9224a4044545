// These tests hold the analysis of cost-effectiveness to tables worked by hand, to a second method,
// and to the closed form for a normal benefit.

#include <cmath>
#include <numbers>
#include <random>

#include "study/sweep/cost_effectiveness.h"
#include "tests/study/study_user.h"

namespace simc::test {
namespace {

using report::CostAndEffect;
using report::Standing;

// This follows the definitions, by trying every other strategy and every mix of two.
Standing standingByDefinition(const std::vector<CostAndEffect>& all, std::size_t index) {
  const auto [cost, effect] = all[index];
  for (std::size_t i = 0; i < all.size(); ++i) {
    const bool same = all[i].cost == cost && all[i].effect == effect;
    if (same ? i < index : all[i].cost <= cost && all[i].effect >= effect)
      return Standing::Dominated;
  }
  for (const CostAndEffect& less : all) {
    for (const CostAndEffect& more : all) {
      if (less.effect < effect && effect < more.effect &&
          (more.cost - less.cost) * (effect - less.effect) <
              (cost - less.cost) * (more.effect - less.effect)) {
        return Standing::Extended;
      }
    }
  }
  return Standing::Frontier;
}

// Small whole numbers give many ties, and many points on one line.
TEST(Frontier, AgreesWithTheDefinitionsOfDominance) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 1000; ++trial) {
    std::vector<CostAndEffect> all(1 + random() % 9);
    for (auto& [cost, effect] : all) {
      effect = static_cast<double>(random() % 8) - 2;
      cost = 2 * effect + static_cast<double>(random() % 5);
    }
    for (const report::RankedStrategy& row : study::rankStrategies(all)) {
      ASSERT_EQ(row.status, standingByDefinition(all, row.strategy)) << trial;
    }
  }
}

class Economics : public StudyUser {
 protected:
  // E is dominated by D. A mix of A and D beats C, and once C has gone it beats B too.
  Economics() {
    write("t.scenario", R"(enum Plan { F, E, D, C, B, A } Plan plan; int divisor = 1;
        const double costs[Plan] = {1400.0, 700.0, 600.0, 550.0, 300.0, 100.0};
        const double effects[Plan] = {8.0, 5.0, 6.0, 3.0, 2.5, 1.0};
        watched double cost = costs[plan] * (1 / divisor); watched double qalys = effects[plan];
        type T { void iterate(int i) {} } create 1 of T();)");
  }

  static std::string sweep(std::string_view more) {
    return concat(
        "simc sweep t.scenario 2 --vary plan=F,E,D,C,B,A --replications 2 --jobs 1 -d out ", more);
  }
  static constexpr std::string_view kBoth = "--cost Scenario/cost --effect Scenario/qalys ";
};

TEST_F(Economics, IsAddedToAFinishedStudyAndChangedWithoutARun) {
  succeed(sweep(""));
  succeed("JAVA=false " + sweep(concat(kBoth, "--willing 0,100,200,500")));
  EXPECT_EQ(read("out/icer.csv"),
            "plan,cost,effect,extra_cost,extra_effect,icer,status\n"
            "A,100.0,1.0,,,,frontier\n"
            "B,300.0,2.5,,,,extended\n"
            "C,550.0,3.0,,,,extended\n"
            "D,600.0,6.0,500.0,5.0,100.0,frontier\n"
            "E,700.0,5.0,,,,dominated\n"
            "F,1400.0,8.0,800.0,2.0,400.0,frontier\n");
  EXPECT_EQ(succeed("awk -F, '$3 != \"0.0\"' out/acceptability.csv"),
            "willing,plan,probability,net_benefit,evpi\n"
            "0,A,1.0,-100.0,0.0\n100,D,0.5,0.0,0.0\n100,A,0.5,0.0,0.0\n200,D,1.0,600.0,0.0\n"
            "500,F,1.0,2600.0,0.0\n");

  succeed("JAVA=false " + sweep("--cost Scenario/cost:total --effect Scenario/qalys"));
  EXPECT_THAT(read("out/icer.csv"), HasSubstr("\nD,1200.0,6.0,1000.0,5.0,200.0,frontier\n"));
  EXPECT_EQ(linesOf(read("out/acceptability.csv")).size(), 1U + 41 * 6);

  succeed("echo my notes >>out/icer.csv");
  const Files before = contents("out");
  EXPECT_THAT(fail(2, sweep(kBoth)), HasSubstr("icer.csv is not as simc wrote it"));
  EXPECT_EQ(contents("out"), before);

  // More runs outdate the tables, but only simc's own is removed.
  EXPECT_THAT(fail(0, sweep("--replications 3")), HasSubstr("removed 'out/acceptability.csv'"));
  EXPECT_THAT(read("out/icer.csv"), testing::EndsWith("my notes\n"));
}

TEST_F(Economics, LeavesOutWhatFailedAndSaysSo) {
  EXPECT_THAT(fail(1, sweep(concat(kBoth, "--vary divisor=1,0"))),
              HasSubstr("leaves out 6 of 12 combinations"));
  EXPECT_THAT(read("out/icer.csv"), HasSubstr("\nD,1,600.0,6.0,500.0,5.0,100.0,frontier\n"));
}

TEST_F(Economics, MistakesAreRefusedBeforeAnythingIsWritten) {
  const std::pair<std::string, const char*> mistakes[] = {
      {"--cost Scenario/cost", "needs both --cost and --effect"},
      {"--willing 5", "needs both --cost and --effect"},
      {"--cost Scenario/cost --effect Scenario/qaly", "did you mean 'Scenario/qalys'?"},
      {concat(kBoth, "--willing 0:100"), "FROM:TO:STEP"},
      {concat(kBoth, "--willing=-1,0"), "no negative value"},
      {concat(kBoth, "--willing much"), "takes a number"},
  };
  for (const auto& [more, message] : mistakes)
    EXPECT_THAT(fail(2, sweep(more)), HasSubstr(message));
  EXPECT_FALSE(has("out"));
}

// The treatment's extra net benefit is normal, with mean m = w - 100 and s = 0.5 w. It is then the
// best with probability Φ(m/s), and the EVPI is s φ(m/s) - |m| Φ(-|m|/s). The noise that both arms
// share must cancel.
TEST_F(Economics, MatchesTheClosedFormsForANormalBenefit) {
  constexpr int kReplications = 3000;
  write("n.scenario",
        R"(bool treated; double gain = normal(1.0, 0.5); double shared = normal(0.0, 900.0);
      watched double cost = shared; watched double qalys;
      type T { void iterate(int i) { if (treated) { cost += 100.0; qalys = gain; } } } create 1 of T();)");
  succeed(concat("simc sweep n.scenario 1 --vary treated=false,true -d out ", kBoth,
                 "--willing 80,100,200 --replications ", kReplications));
  for (const int willing : {80, 100, 200}) {
    const double s = 0.5 * willing;
    const double z = (willing - 100) / s;
    const auto below = [](double x) { return std::erfc(-x / std::numbers::sqrt2) / 2; };
    const double density = std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi);
    const auto found = figures("out/acceptability.csv", concat(willing, ",true,"), 2);
    const double fourErrors = 4 / std::sqrt(kReplications);
    EXPECT_NEAR(found.at(0), below(z), 0.5 * fourErrors);
    EXPECT_NEAR(found.at(2), s * (density - std::abs(z) * below(-std::abs(z))),
                0.6 * s * fourErrors);
  }
}

}  // namespace
}  // namespace simc::test
