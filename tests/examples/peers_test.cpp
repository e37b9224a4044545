// These tests hold the five classic models to outcomes that were measured on the peers' own code,
// with MASON 22 and Mesa 3.3.1. Two means agree if they are within 3 standard errors of each other.
#include <cmath>

#include "tests/examples/example.h"

namespace simc::test {
namespace {

// A mean and a standard deviation across that many seeds.
struct Measured {
  double mean;
  double sd;
  int seeds;
};

class Peers : public Example {
 protected:
  // `census` is code that is added to the example, to measure it.
  void sweep(const std::string& example, const std::string& arguments,
             std::string_view census = "") {
    write("examples/measured.scenario",
          concat("import \"", example, '/', example, ".scenario\";\n", census));
    succeed("rm -rf study; simc sweep measured.scenario -d study " + arguments);
    runs_ = csvRows(read("examples/study/runs.csv"));
  }

  // It has an element for each replication.
  std::vector<double> valuesOf(int iteration, const std::string& variable,
                               const char* column) const {
    std::vector<double> values;
    for (const CsvRow& row : runs_) {
      if (row.at("iteration") == concat(iteration) &&
          concat(row.at("type"), '/', row.at("variable")) == variable) {
        values.push_back(row.at(column).empty() ? 0 : std::stod(row.at(column)));
      }
    }
    return values;
  }

  static void expectAgreement(const std::vector<double>& values, const Measured& peer) {
    const auto n = static_cast<double>(values.size());
    ASSERT_GE(n, 20);
    double mean = 0;
    double variance = 0;
    for (const double value : values) mean += value / n;
    for (const double value : values) variance += (value - mean) * (value - mean) / (n - 1);
    EXPECT_NEAR(mean, peer.mean, 3 * std::sqrt(variance / n + peer.sd * peer.sd / peer.seeds));
  }

  void expectAt(int iteration, const std::string& variable, const char* column,
                const Measured& peer) const {
    SCOPED_TRACE(concat(variable, " at ", iteration));
    expectAgreement(valuesOf(iteration, variable, column), peer);
  }

 private:
  std::vector<CsvRow> runs_;
};

TEST_F(Peers, Schelling) {
  const char* census = R"(
    int like(Household a) { return count(Household h : town.near(a, radius) if h.group == a.group); }
    type Census {
      watched double happy, alike;
      void iterate(int round) {
        if (round != 3 && round != 20) return;
        happy = mean(Household h : all(), like(h) >= wanted);
        alike = mean(Household h : all(), like(h));
      }
    }
    create 1 of Census();)";
  sweep("schelling", "20 --replications 40", census);
  expectAt(3, "Census/happy", "mean", {0.9186, 0.0042, 40});
  expectAt(20, "Census/happy", "mean", {0.9997, 0.0003, 40});
  expectAt(20, "Census/alike", "mean", {16.33, 0.27, 40});
  sweep("schelling",
        "20 --replications 200 --set side=40 --set radius=1 --set wanted=3 --set density=0.625",
        census);
  expectAt(3, "Census/happy", "mean", {0.842, 0.016, 200});
  expectAt(20, "Census/happy", "mean", {0.9981, 0.0016, 200});
  expectAt(20, "Census/alike", "mean", {5.21, 0.09, 200});
}

// The wolves and the grass of a step come in the next iteration, and their young in the one after.
TEST_F(Peers, WolfSheep) {
  sweep("wolf-sheep", "102 --every 101 --replications 40");
  expectAt(101, "Meadow/sheep", "mean", {1600, 95, 40});
  expectAt(102, "Wolf/energy", "n", {1729, 103, 40});
  expectAt(101, "Meadow/grass", "mean", {5362, 144, 40});
  sweep("wolf-sheep",
        "102 --every 101 --replications 200 --set side=25 --set regrowth=20 --set first_sheep=60"
        " --set first_wolves=40 --set sheep_births=0.2 --set wolf_births=0.1");
  expectAt(101, "Meadow/sheep", "mean", {85, 17, 200});
  expectAt(102, "Wolf/energy", "n", {10.7, 6.7, 200});
  expectAt(101, "Meadow/grass", "mean", {251, 43, 200});
}

TEST_F(Peers, Flocking) {
  const char* census = R"(
    type Census {
      watched double order, seen;
      void iterate(int step) {
        if (step < 100) return;
        order = sqrt(mean(Bird b : all(), b.vx) ^ 2.0 + mean(Bird b : all(), b.vy) ^ 2.0);
        seen = mean(Bird b : all(), count(Bird other : sky.near(b, sight)));
      }
    }
    create 1 of Census();)";
  sweep("flocking", "100 --every 100 --replications 40", census);
  expectAt(100, "Census/order", "mean", {0.152, 0.070, 40});
  expectAt(100, "Census/seen", "mean", {48.1, 8.4, 40});
  sweep("flocking",
        "100 --every 100 --replications 60 --set birds=200 --set side=100 --set sight=5", census);
  expectAt(100, "Census/order", "mean", {0.21, 0.11, 60});
  expectAt(100, "Census/seen", "mean", {4.10, 0.45, 60});
}

TEST_F(Peers, Wealth) {
  const char* census = R"(
    type Census {
      watched double gini, broke;
      void iterate(int step) {
        int with[101];
        for (Trader t : all()) with[t.coins]++;
        double n = floatify(side * side), weighted, richer = n;
        for (int coins = 0; coins <= 100; coins++) {
          for (int i = 0; i < with[coins]; i++) {
            weighted += richer * floatify(coins);
            richer--;
          }
        }
        gini = 1.0 + 1.0 / n - 2.0 * weighted / (n * n);
        broke = floatify(with[0]) / n;
      }
    }
    create 1 of Census();)";
  sweep("wealth", "100 --every 100 --replications 200", census);
  expectAt(100, "Census/gini", "mean", {0.649, 0.033, 200});
  expectAt(100, "Census/broke", "mean", {0.484, 0.035, 200});
  sweep("wealth", "10 --every 10 --replications 40 --set side=100", census);
  expectAt(10, "Census/gini", "mean", {0.6357, 0.0031, 40});
  expectAt(10, "Census/broke", "mean", {0.4721, 0.0031, 40});
}

TEST_F(Peers, Virus) {
  sweep("virus", "100 --every 10 --replications 100");
  expectAt(10, "Computer/state=Infected", "sum", {608.6, 20.5, 100});
  expectAt(10, "Computer/state=Resistant", "sum", {235.0, 18.5, 100});
  expectAt(100, "Computer/state=Resistant", "sum", {766.8, 14.0, 100});
  sweep("virus", "100 --every 10 --replications 400 --set nodes=10 --set outbreak=1");
  expectAt(10, "Computer/state=Infected", "sum", {4.8, 2.5, 400});
  expectAt(10, "Computer/state=Resistant", "sum", {2.9, 1.7, 400});
  expectAt(100, "Computer/state=Resistant", "sum", {6.9, 2.6, 400});
}

// With no other way to spread, the epidemic takes exactly the homes of its first cases.
TEST_F(Example, HouseholdsAreJoinedByTheirKeys) {
  std::map<std::string, int> sizes;
  const std::vector<CsvRow> people = csvRows(read("examples/households/people.csv"));
  for (const CsvRow& person : people) ++sizes[person.at("lives_in")];
  int exposed = 0;
  for (int id = 100; id <= 500; id += 100) exposed += sizes.at(people.at(id - 1).at("lives_in"));

  const std::string model = "households/households.scenario 200 --every 200 --set days_ill=1e9";
  const auto infected = [&](const std::string& settings) {
    return summary(model + settings).at(200, "Person/health=Infected", "sum");
  };
  EXPECT_EQ(infected(" --set outside=0"), exposed);
  EXPECT_GT(infected(" --set at_home=0"), 0.95 * static_cast<double>(people.size()));
}

}  // namespace
}  // namespace simc::test
