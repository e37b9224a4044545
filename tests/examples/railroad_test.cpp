// These tests work out the railroad's expected shares and revenue by numerical integration, and
// hold the simulation to them. They also run the examples that take its travellers from data files.
#include <algorithm>
#include <array>
#include <cmath>

#include "tests/examples/example.h"

namespace simc::test {
namespace {

using testing::HasSubstr;

// The model's figures, from which these tests work out its expectations without simulating.
struct Traveller {
  std::string type;
  double ticketPerFare;
  double kmPerDistance;
  double cheapestHour;
  double dearestHour;
  double workdayTrips;
  double weekendTrips;
  double sevenths;  // of the population
};

const std::array<Traveller, 3> kTravellers = {{{"Commuter", 1, 1, 8, 30, 1, 0, 5},
                                               {"BusinessTraveller", 3, 2, 40, 90, 0.3, 0, 1},
                                               {"Student", 0.5, 1, 2, 8, 0.8, 0.25, 1}}};

// The mean of a function on an interval, by the midpoint rule.
double meanOver(double low, double high, const auto& function) {
  constexpr int kSteps = 100;
  double sum = 0;
  for (int i = 0; i < kSteps; ++i) sum += function(low + (high - low) * (i + 0.5) / kSteps);
  return sum / kSteps;
}

// The share of trips on which traffic is slower than the pace at which car and train break even.
double trainShare(const Traveller& who, double fare, double distance) {
  const double km = who.kmPerDistance * distance;
  return meanOver(who.cheapestHour, who.dearestHour, [&](double hour) {
    const double byTrain = who.ticketPerFare * fare + hour * (0.5 + 0.008 * km);
    const double breakEven = (byTrain / km - 0.15) / hour;
    return std::clamp((0.025 - breakEven) / (0.025 - 0.011), 0.0, 1.0);
  });
}

double trainShare(const Traveller& who, double fare) {
  return meanOver(20, 120, [&](double distance) { return trainShare(who, fare, distance); });
}

double weeklyRevenue(double fare, double population) {
  double revenue = 0;
  for (const Traveller& who : kTravellers) {
    const double trips =
        population * who.sevenths / 7 * (5 * who.workdayTrips + 2 * who.weekendTrips);
    revenue += trips * trainShare(who, fare) * who.ticketPerFare * fare;
  }
  return revenue;
}

double fourErrors(double share, double n) { return 4 * std::sqrt(share * (1 - share) / n); }

TEST_F(Example, RailroadSharesAreThoseExpected) {
  const Summary run = summary("railroad/railroad.scenario 7 --set population=700000");
  for (const Traveller& who : kTravellers) {
    for (int day = 1; day <= 7; ++day) {
      const double n = 100'000 * who.sevenths;
      const double share = (day <= 5 ? who.workdayTrips : who.weekendTrips) * trainShare(who, 20);
      EXPECT_EQ(run.at(day, who.type + "/train", "n"), n);
      EXPECT_NEAR(run.at(day, who.type + "/train", "mean"), share, fourErrors(share, n))
          << who.type << " on day " << day;
      EXPECT_EQ(run.at(day, who.type + "/revenue", "sum"),
                run.at(day, who.type + "/train", "sum") * 20 * who.ticketPerFare);
    }
  }
}

TEST_F(Example, RailroadRevenuePeaksAtAFareOf16) {
  succeed("simc sweep railroad/revenue.scenario 8 --vary fare=8:24:2 -d ../study");
  std::map<double, double> weekly;
  for (const CsvRow& row : csvRows(read("study/estimates.csv"))) {
    if (row.at("type") == "Railroad" && row.at("variable") == "revenue" &&
        row.at("statistic") == "sum") {
      weekly[std::stod(row.at("fare"))] += std::stod(row.at("estimate"));
    }
  }
  ASSERT_EQ(weekly.size(), 9U);
  for (const auto& [fare, revenue] : weekly) {
    EXPECT_NEAR(revenue / weeklyRevenue(fare, 7000), 1, 0.015) << fare;
    EXPECT_LE(revenue, weekly[16]) << fare;
    EXPECT_LE(weeklyRevenue(fare, 7000), weeklyRevenue(16, 7000)) << fare;
  }
}

TEST_F(Example, RailroadTownsComeFromTheFile) {
  const Summary run = summary("railroad/towns.scenario 2");
  const std::map<double, double> commutersByDistance = {
      {24, 1400}, {46, 1250}, {68, 900}, {92, 850}, {118, 600}};
  double share = 0;
  for (const auto& [distance, commuters] : commutersByDistance) {
    share += commuters / 5000 * trainShare(kTravellers[0], 20, distance);
  }
  EXPECT_NEAR(run.at(1, "Commuter/train", "mean"), share, fourErrors(share, 5000));
  double passengers = 0;
  for (const Traveller& who : kTravellers) {
    EXPECT_EQ(run.at(1, who.type + "/train", "n"), 1000 * who.sevenths);
    passengers += run.at(1, who.type + "/train", "sum");
  }
  EXPECT_EQ(run.at(2, "Railroad/passengers", "sum"), passengers);
}

TEST_F(Example, PipelineFollowsItsData) {
  const auto commuters = [&] {
    return Summary(read("examples/pipeline/branch-line.csv")).at(1, "Commuter/train", "n");
  };
  succeed("make -C pipeline");
  EXPECT_EQ(commuters(), 420 + 610 + 380 + 240);
  EXPECT_THAT(read("examples/pipeline/fares/report.html"), HasSubstr("branch-line"));
  succeed("make -C pipeline --question");

  succeed("echo 'Juniper;80,5;350;0' >>pipeline/villages.csv && make -C pipeline");
  EXPECT_EQ(commuters(), 2000);
  EXPECT_THAT(read("examples/pipeline/fares/runs.csv"), HasSubstr(",Commuter,train,2000,"));
  EXPECT_EQ(succeed("make -s -C pipeline clean && LC_ALL=C ls pipeline"),
            "Makefile\nbranch-line.scenario\nvillages.csv\n");
}

}  // namespace
}  // namespace simc::test
