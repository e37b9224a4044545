// These tests hold a study's means, intervals and paired differences to known values.

#include "study/sweep/estimates.h"

#include <cmath>
#include <random>

#include "study/spilled_columns.h"
#include "tests/driver/user.h"

namespace simc::test {
namespace {

report::Interval intervalOf(std::initializer_list<double> values) {
  study::Sample sample;
  for (const double value : values) sample.add(value);
  return sample.interval();
}

// One and two degrees of freedom have closed forms; the others are from printed tables.
TEST(Statistics, QuantilesOfT) {
  EXPECT_NEAR(study::studentT(1), std::tan(0.475 * std::acos(-1.0)), 1e-11);
  EXPECT_NEAR(study::studentT(2), 0.95 * std::sqrt(2 / (1 - 0.95 * 0.95)), 1e-12);
  EXPECT_NEAR(study::studentT(9), 2.262, 5e-4);
  EXPECT_NEAR(study::studentT(30), 2.042, 5e-4);
  EXPECT_NEAR(study::studentT(999'999'999), 1.960, 5e-4);
}

// The mean is 5 and the squared deviations add up to 32, so the reach is 2.364624 * sqrt(32 / 56).
TEST(Statistics, AnIntervalWorkedByHand) {
  const report::Interval interval = intervalOf({2, 4, 4, 4, 5, 5, 7, 9});
  EXPECT_EQ(interval.estimate, 5);
  EXPECT_NEAR(interval.low, 3.212512, 1e-6);
  EXPECT_NEAR(interval.high, 6.787488, 1e-6);
}

TEST(Statistics, RoundingNeitherHidesNorInventsSpread) {
  const report::Interval far = intervalOf({1e12 + 1, 1e12 + 2, 1e12 + 3});
  EXPECT_NEAR(far.high - far.estimate, 4.302653 / std::sqrt(3), 1e-3);
  const report::Interval equal = intervalOf({0.1, 0.1, 0.1});
  EXPECT_EQ(equal.low, 0.1);
  EXPECT_EQ(equal.high, 0.1);
}

// With 1.96 in place of t the coverage of samples of three would be 81%.
TEST(Statistics, IntervalsCoverTheMean95TimesIn100) {
  constexpr int kTrials = 40'000;
  std::mt19937_64 random(1);
  std::normal_distribution<double> draw(10, 3);
  int covered = 0;
  for (int trial = 0; trial < kTrials; ++trial) {
    const report::Interval interval = intervalOf({draw(random), draw(random), draw(random)});
    covered += interval.low <= 10 && 10 <= interval.high ? 1 : 0;
  }
  EXPECT_NEAR(covered, 0.95 * kTrials, 4 * std::sqrt(0.95 * 0.05 * kTrials));
}

// Of five sorted values, the percentiles lie at the places 0.1, 2 and 3.9.
TEST(Statistics, QuantilesInterpolateAsRAndNumPyDo) {
  const auto [median, low, high] = study::middle95({50, 10, 40, 20, 0});
  EXPECT_EQ(median, 20);
  EXPECT_DOUBLE_EQ(low, 1);
  EXPECT_DOUBLE_EQ(high, 49);
  EXPECT_EQ(study::middle95({7}).high, 7);
  EXPECT_EQ(study::middle95({1, 2, INFINITY}).high, INFINITY);
  EXPECT_TRUE(std::isnan(study::middle95({1, NAN, 2}).estimate));
}

TEST(Statistics, ValuesThatWaitOnDiskComeBackInOrder) {
  const Workspace folder;
  std::vector<double> expected[3];
  {
    study::SpilledColumns columns(folder.path() / "scratch", 10);
    for (int i = 0; i < 1000; ++i) {
      columns.add(i % 3, i);
      expected[i % 3].push_back(i);
    }
    EXPECT_TRUE(folder.has("scratch"));
    for (const int column : {2, 0, 1}) EXPECT_EQ(columns.valuesOf(column), expected[column]);
  }
  EXPECT_FALSE(folder.has("scratch"));
}

class Estimating : public testing::Test {
 protected:
  // A run of one object, whose x takes these values in turn.
  study::RunFigures run(const std::vector<int>& values) {
    std::string rows;
    int iteration = 0;
    for (const int x : values) rows += concat(++iteration, ",T,x,1,", x, ".0,", x, ".0,,0.0,0.0\n");
    return {rows, series_};
  }

  std::vector<std::string> rows() const {
    std::vector<std::string> rows;
    estimates_.eachIteration([&](std::int64_t iteration, const study::Row& row) {
      rows.push_back(concat(iteration, ',', row.nameFields(), ',', row.figureFields()));
    });
    return rows;
  }

  study::SeriesNames series_;
  study::Estimates estimates_{1, series_};
};

TEST_F(Estimating, PairingCancelsWhatTheRunsShare) {
  estimates_.add(run({13}), run({10}));
  estimates_.add(run({503}), run({500}));
  EXPECT_THAT(rows().front(), AllOf(StartsWith("1,T,x,mean,258.0,-2855.02"),  // 258 - 245 * 12.7062
                                    testing::EndsWith(",3.0,3.0,3.0")));
}

TEST_F(Estimating, AnIterationRestsOnTheRunsThatReachedIt) {
  estimates_.add(run({1, 2, 6}), run({0, 1}));
  estimates_.add(run({1, 2}), run({0}));
  EXPECT_THAT(rows(), testing::IsSupersetOf({"1,T,x,sum,1.0,1.0,1.0,1.0,1.0,1.0",
                                             "2,T,x,sum,2.0,2.0,2.0,1.0,,", "3,T,x,sum,6.0,,,,,"}));
  std::vector<double> figures;
  const auto keep = [&](report::Over, const study::Row& row) {
    if (row.estimate.statistic != report::Statistic::Sum) return;
    figures.insert(figures.end(), {row.estimate.value.estimate, row.estimate.difference.estimate});
  };
  // The final values and the peaks are 6 and 2, the totals 9 and 3; each is against 1 and 0.
  estimates_.eachOutcome(keep);
  EXPECT_THAT(figures, ElementsAre(4, 3.5, 6, 5.5, 4, 3.5));
}

TEST_F(Estimating, NoObjectsHaveASumButNoMean) {
  const study::RunFigures none("1,T,x,0,0.0,,,,\n", series_);
  estimates_.add(none, none);
  EXPECT_THAT(rows(), ElementsAre("1,T,x,mean,,,,,,", "1,T,x,sum,0.0,,,0.0,,"));
}

TEST_F(Estimating, WhatIsNotFiniteStaysVisible) {
  estimates_.add({"1,T,x,2,Infinity,NaN,NaN,NaN,NaN\n", series_}, {});
  estimates_.add(run({1}), {});
  EXPECT_THAT(rows(), ElementsAre("1,T,x,mean,NaN,NaN,NaN,,,", "1,T,x,sum,Infinity,NaN,NaN,,,"));
}

}  // namespace
}  // namespace simc::test
