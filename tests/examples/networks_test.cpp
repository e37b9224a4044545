// These tests hold the three generators of networks to their known degrees and clustering.
#include <boost/math/distributions/poisson.hpp>
#include <cmath>

#include "tests/examples/example.h"

namespace simc::test {
namespace {

constexpr int kNodes = 50'000;

class Networks : public Example {
 protected:
  void generate(std::string_view call) {
    write("examples/graph.scenario", concat(R"(
      Network net;
      watched int with_degree[21];
      watched double triples, closed;
      type Node {
        watched int degree;
        void iterate(int i) {
          degree = net.degree(self);
          with_degree[min(degree, 20)]++;
          triples += floatify(degree) * floatify(degree - 1);
          for (Node a : net.near(self)) {
            closed += floatify(count(Node b : net.near(self) if net.linked(a, b)));
          }
        }
      }
      create )",
                                            kNodes, " of Node(); net.", call, ';'));
    run_ = summary("graph.scenario 1");
  }

  double degree(const char* statistic) const { return run_.at(1, "Node/degree", statistic); }

  double clustering() const {
    return run_.at(1, "Scenario/closed", "sum") / run_.at(1, "Scenario/triples", "sum");
  }

  void expectShareWith(int degree, double share) const {
    const double expected = kNodes * share;
    EXPECT_NEAR(run_.at(1, concat("Scenario/with_degree[", degree, ']'), "sum"), expected,
                4 * std::sqrt(expected))
        << degree;
  }

 private:
  Summary run_{""};
};

TEST_F(Networks, RandomHasPoissonDegreesAndHardlyATriangle) {
  generate("random(Node, 6.0)");
  for (int k = 0; k < 16; ++k) expectShareWith(k, pdf(boost::math::poisson(6), k));
  EXPECT_NEAR(clustering(), 6.0 / kNodes, 4.0 / kNodes);
}

TEST_F(Networks, SmallWorldLosesARingsClusteringAsItIsRewired) {
  generate("smallWorld(Node, 6, 0.0)");
  EXPECT_EQ(degree("sd"), 0);
  EXPECT_EQ(clustering(), 0.6);

  // Barrat and Weigt (2000). A node keeps its own 3 links and a binomial number of 3 others, and
  // gains a Poisson number.
  constexpr double kP = 0.2;
  generate("smallWorld(Node, 6, 0.2)");
  EXPECT_EQ(degree("mean"), 6);
  EXPECT_NEAR(clustering(), 18 * std::pow(1 - kP, 3) / (30 + 6 * kP - 3 * kP * kP), 0.005);
  for (int k = 3; k < 11; ++k) {
    double share = 0;
    for (int kept = 0; kept <= std::min(3, k - 3); ++kept) {
      share += (kept % 3 == 0 ? 1 : 3) * std::pow(1 - kP, kept) * std::pow(kP, 3 - kept) *
               pdf(boost::math::poisson(3 * kP), k - 3 - kept);
    }
    expectShareWith(k, share);
  }
}

TEST_F(Networks, PreferentialHasDegreesThatFallWithTheThirdPower) {
  generate("preferential(Node, 3)");
  EXPECT_EQ(degree("min"), 3);
  for (int k = 3; k < 20; ++k) expectShareWith(k, 2.0 * 3 * 4 / (k * (k + 1) * (k + 2)));
  EXPECT_GT(degree("max"), std::sqrt(kNodes));
  EXPECT_LT(clustering(), 0.005);
}

}  // namespace
}  // namespace simc::test
