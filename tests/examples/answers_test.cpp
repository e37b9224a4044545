// These tests run the examples other than the railroad, and hold them to the answers that
// examples/README.md states, which come from theory or from a publication.
#include <cmath>
#include <tuple>

#include "tests/examples/example.h"

namespace simc::test {
namespace {

TEST_F(Example, AllCompileWithoutAWarning) {
  const Outcome outcome =
      shell(concat("set -e; for each in examples/*/*.scenario ", shellWord(sourceFolder().string()),
                   "/bench/models/*.scenario; do simc --check -Werror \"$each\"; done"));
  EXPECT_EQ(outcome.status, 0) << outcome;
  EXPECT_EQ(outcome.err, "");
}

// The exact means, and their standard errors for 100,000 people.
TEST_F(Example, SickSickerUntreated) {
  const Summary run = summary("sick-sicker/sick-sicker.scenario 30");
  EXPECT_NEAR(run.at(30, "Patient/cost", "mean"), 75'976, 4 * 183);
  EXPECT_NEAR(run.at(30, "Patient/qalys", "mean"), 15.839, 4 * 0.016);
}

TEST_F(Example, SickSickerTreated) {
  const Summary run = summary("sick-sicker/sick-sicker.scenario 30 --set treated=true");
  EXPECT_NEAR(run.at(30, "Patient/cost", "mean"), 141'623, 4 * 343);
  EXPECT_NEAR(run.at(30, "Patient/qalys", "mean"), 16.400, 4 * 0.016);
}

TEST_F(Example, SickSickerSweepGivesThePublishedGain) {
  succeed("simc sweep sick-sicker/sick-sicker.scenario 30 --vary treated=false,true -d ../study");
  CsvRow gain;
  for (const CsvRow& row : csvRows(read("study/estimates.csv"))) {
    if (row.at("treated") == "true" && row.at("iteration") == "30" &&
        row.at("variable") == "qalys" && row.at("statistic") == "mean") {
      gain = row;
    }
  }
  EXPECT_NEAR(std::stod(gain.at("difference")), 0.561, 0.002);
  // Without the same luck in both arms, the interval would be about 0.03 wide.
  EXPECT_LT(std::stod(gain.at("difference_high")) - std::stod(gain.at("difference_low")), 0.004);
}

// The final size z solves z = 1 - exp(-R0 z). For 400,000 people its standard deviation is 0.0015.
TEST_F(Example, EpidemicReachesItsFinalSizeAndStops) {
  const Summary run = summary("epidemic/epidemic.scenario 1000 --set population=400000");
  EXPECT_LT(run.last(), 1000);
  EXPECT_EQ(run.at(run.last(), "Person/health=Infected", "sum"), 0);
  EXPECT_NEAR(run.at(run.last(), "Person/health=Recovered", "mean"), 0.797, 4 * 0.0015);
}

TEST_F(Example, EpidemicBecomesEndemicWithBirths) {
  const Summary run =
      summary("epidemic/epidemic.scenario 400 --set population=20000 --set turnover=0.02");
  EXPECT_EQ(run.at(400, "Person/health=Susceptible", "n"), 20'000);
  // A case now lasts 1 / (1 - 0.9 * 0.98) days and must infect one person who survives the day.
  const double susceptible = (1 - 0.9 * 0.98) / (0.2 * 0.98);
  EXPECT_NEAR(run.at(400, "Person/health=Susceptible", "mean"), susceptible, 0.04);
}

// The life expectancy at each age by the actuary's formula: the person-years lived from that age
// on, over the number who reach it. Those who die live half of their last year.
std::vector<double> lifeExpectancies(const std::vector<CsvRow>& table, const std::string& sex) {
  std::vector<double> survivors{1};
  for (const CsvRow& row : table)
    survivors.push_back(survivors.back() * (1 - std::stod(row.at(sex))));
  std::vector<double> expectancies(table.size());
  double personYears = 0;
  for (std::size_t age = table.size(); age-- > 0;) {
    personYears += (survivors[age] + survivors[age + 1]) / 2;
    expectancies[age] = personYears / survivors[age];
  }
  return expectancies;
}

// The years left have a standard deviation below 26, and the age at death one below 17.
TEST_F(Example, LifeTableGivesItsOwnLifeExpectancy) {
  const std::vector<CsvRow> table = csvRows(succeed("tail -n +2 life-table/life.csv"));
  const std::map<std::string, std::vector<double>> expectancies = {
      {"1", lifeExpectancies(table, "Male")}, {"2", lifeExpectancies(table, "Female")}};
  double weighted = 0;
  double shares = 0;
  for (const CsvRow& group : csvRows(succeed("tail -n +2 life-table/ages.csv"))) {
    const double share = std::stod(group.at("Share (%)"));
    for (int age = std::stoi(group.at("First age")); age <= std::stoi(group.at("Last age"));
         ++age) {
      weighted += share * expectancies.at(group.at("Sex")).at(age);
      shares += share;
    }
  }
  EXPECT_NEAR(weighted / shares, 43.3, 0.05);

  const std::string arguments = "life-table/life-table.scenario 111 --every 111";
  const Summary living = summary(arguments);
  EXPECT_EQ(living.at(111, "Person/alive", "n"), 100'000);
  EXPECT_EQ(living.at(111, "Person/alive", "sum"), 0);
  EXPECT_NEAR(living.at(111, "Person/years", "mean"), weighted / shares, 4 * 26 / std::sqrt(1e5));

  const Summary born = summary(arguments + " --set newborn=true --set population=400000");
  for (const auto& [sex, code, stated] : {std::tuple("Male", "1", 77.5), {"Female", "2", 82.6}}) {
    const double people = born.at(111, concat("Person/own_sex=", sex), "sum");
    const double years = born.at(111, concat("Person/years_by_sex[", sex, ']'), "sum");
    EXPECT_NEAR(years / people, expectancies.at(code)[0], 4 * 17 / std::sqrt(people)) << sex;
    EXPECT_NEAR(expectancies.at(code)[0], stated, 0.05) << sex;
  }
}

TEST_F(Example, SchellingOnAnArraySegregates) {
  constexpr int kSize = 50;
  constexpr int kLast = 40;
  const Summary run = summary(concat(
      shellWord((sourceFolder() / "tests/release/programs/schelling/schelling.scenario").string()),
      ' ', kLast, " --every ", kLast));
  const auto square = [&](int row, int column) {
    return run.at(
        kLast,
        concat("Scenario/board[", (row + kSize) % kSize, "][", (column + kSize) % kSize, ']'),
        "sum");
  };
  std::map<double, int> households;
  double alike = 0;
  for (int i = 0; i < kSize * kSize; ++i) {
    const double group = square(i / kSize, i % kSize);
    if (group == 0) continue;
    std::map<double, int> around{{group, -1}};
    for (int j = 0; j < 9; ++j) ++around[square(i / kSize + j / 3 - 1, i % kSize + j % 3 - 1)];
    const double share = around[0] == 8 ? 1 : around[group] / (8.0 - around[0]);
    EXPECT_GE(share, 0.3);
    alike += share / 2250;
    ++households[group];
  }
  EXPECT_EQ(households, (std::map<double, int>{{1, 1125}, {2, 1125}}));
  EXPECT_NEAR(run.at(kLast, "Household/alike", "mean"), alike, 1e-6);
  EXPECT_NEAR(alike, 0.75, 0.03);
}

TEST_F(Example, AntsAndFoodAreAccountedFor) {
  constexpr int kTurns = 300;
  std::vector<std::map<std::string, double>> turns(kTurns + 1);
  const std::string text = succeed(concat("simc run ant-war/ant-war.scenario --format summary ",
                                          kTurns, " | grep -v 'food.*,0.0$'"));
  for (const CsvRow& row : csvRows(text)) {
    auto& turn = turns.at(std::stoi(row.at("iteration")));
    const std::string& variable = row.at("variable");
    const double sum = std::stod(row.at("sum"));
    turn[concat(row.at("type"), ' ', variable)] = sum;
    if (variable == "carrying") turn[row.at("type")] = std::stod(row.at("n"));
    if (variable != "fallen") turn["food"] += sum;  // on the board, carried or delivered
  }
  for (int i = 1; i <= kTurns; ++i) {
    ASSERT_EQ(turns[i]["food"], turns[1]["food"]) << "turn " << i;
    for (const std::string team : {"RedAnt", "BlackAnt"}) {
      auto& before = turns[i - 1];
      ASSERT_EQ(turns[i][team], 10 + before[team + " delivered"] - before[team + " fallen"]) << i;
    }
  }
  for (const std::string team : {"RedAnt", "BlackAnt"}) {
    EXPECT_GT(turns[kTurns][team + " delivered"], 0) << team;
    EXPECT_GT(turns[kTurns][team + " fallen"], 0) << team;
  }
}

}  // namespace
}  // namespace simc::test
