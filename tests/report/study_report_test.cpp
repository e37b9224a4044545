// These tests feed estimates to the report of a study, and check the data in its page.

#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/report/pages.h"

namespace simc::test {
namespace {

report::Estimate estimateOf(std::size_t combination, std::string_view variable, double value,
                            report::Statistic statistic = report::Statistic::Mean) {
  return {combination, "T", variable, statistic, {value}, {}};
}

report::VariedSetting countingSetting(const std::string& name, int values) {
  report::VariedSetting setting{name, {}};
  for (int i = 0; i < values; ++i) setting.values.push_back(std::to_string(i));
  return setting;
}

TEST(StudyReport, HoldsEachCombinationsCurvesAndFigures) {
  const Json outcomes = dataOf(fareStudy())["outcomes"];
  ASSERT_EQ(outcomes.size(), 1U);
  ASSERT_EQ(outcomes[0]["means"].size(), 6U);
  EXPECT_EQ(outcomes[0]["means"][2], R"({
    "thinned": false,
    "curves": {"value": [[1, 300, 295, 305], [2, 600, 590, 610]],
               "difference": [[1, 200, 195, 205], [2, 400, 390, 410]]},
    "final": {"value": [600, 590, 610], "difference": [400, 390, 410]},
    "peak": {"value": [600, 590, 610], "difference": [400, 390, 410]},
    "total": {"value": [900, 885, 915], "difference": [600, 585, 615]}})"_json);
  EXPECT_TRUE(outcomes[0]["sums"].empty()) << "a global's sum is its mean";
}

TEST(StudyReport, KeepsSumsThatDifferFromMeansAndLeavesFailedCombinationsBlank) {
  report::StudyReport page({{}, {countingSetting("a", 2)}, 1, 1});
  page.addOutcome(report::Over::Final, estimateOf(1, "x", 2));
  page.addOutcome(report::Over::Final, estimateOf(1, "x", 20, report::Statistic::Sum));
  const Json sums = dataOf(page.html())["outcomes"][0]["sums"];
  EXPECT_EQ(sums[0]["final"]["value"], "[null]"_json);
  EXPECT_EQ(sums[1]["final"]["value"], "[20]"_json);
}

TEST(StudyReport, ShowsACoarserGridOfAHugeSweep) {
  report::StudyReport page({{}, {countingSetting("a", 3), countingSetting("b", 5000)}, 1, 1});
  for (std::size_t c = 0; c < 15'000; ++c)
    page.addOutcome(report::Over::Final, estimateOf(c, "x", static_cast<double>(c)));
  const Json data = dataOf(page.html());

  const Json& values = data["varied"][1]["values"];
  ASSERT_EQ(values.size(), 341U);  // 1024 / 3
  EXPECT_EQ(values.front(), "0");
  EXPECT_EQ(values.back(), "4999");
  const Json& results = data["outcomes"][0]["means"];
  ASSERT_EQ(results.size(), 3 * values.size());
  for (std::size_t i = 0; i < results.size(); ++i) {
    const std::size_t b = std::stoul(values[i % 341].get<std::string>());
    ASSERT_EQ(results[i]["final"]["value"][0], i / 341 * 5000 + b);
  }
  EXPECT_EQ(data["warnings"][0],
            "This page shows 341 of the 5000 values of b; estimates.csv has them all.");
}

TEST(StudyReport, DoesNotLetABoardCrowdOutOtherOutcomes) {
  report::StudyReport page({});
  for (int i = 0; i < 400; ++i)
    page.addOutcome(report::Over::Final, estimateOf(0, concat("board[0][", i, ']'), 0));
  page.addOutcome(report::Over::Final, estimateOf(0, "happy", 1));
  const Json data = dataOf(page.html());
  EXPECT_EQ(data["outcomes"].size(), 33U);
  EXPECT_EQ(data["outcomes"].back()["variable"], "happy");
  EXPECT_EQ(data["warnings"][0],
            "This page leaves out some of T/board; estimates.csv has everything.");
}

TEST(StudyReport, ThinsMoreWhenThereAreManyCurves) {
  report::StudyReport page({{}, {countingSetting("a", 250)}, 1, 1});
  for (std::size_t c = 0; c < 250; ++c) {
    for (int i = 1; i <= 600; ++i) page.addIteration(i, estimateOf(c, "x", i));
  }
  const Json result = dataOf(page.html())["outcomes"][0]["means"][249];
  EXPECT_TRUE(result["thinned"]);
  EXPECT_LE(result["curves"]["value"].size(), 202U);
  EXPECT_EQ(result["curves"]["value"].back(), "[600, 600]"_json);
}

TEST(StudyReport, KeepsTheDigitsThatTellCombinationsApart) {
  report::StudyReport page({{}, {{"step", {"1", "2"}}}, 1, 1});
  page.addOutcome(report::Over::Final, estimateOf(0, "level", 1000000.0125));
  page.addOutcome(report::Over::Final, estimateOf(1, "level", 1000000.025));
  const Json means = dataOf(page.html())["outcomes"][0]["means"];
  EXPECT_EQ(means[0]["final"]["value"][0], 1000000.0125);
  EXPECT_EQ(means[1]["final"]["value"][0], 1000000.025);
}

}  // namespace
}  // namespace simc::test
