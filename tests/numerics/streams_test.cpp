// These tests check the runtime's random streams, and that neighbouring streams are unrelated.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <map>

#include "tests/numerics/probe.h"

// A model draws a few numbers from each of very many streams. So what must look random is the
// sequence of first draws along neighbouring objects, iterations or seeds.
namespace simc::test {
namespace {

using Draws = std::vector<std::uint64_t>;

constexpr int kStreams = 1 << 17;

// Neighbours, and in the probe's grid the same object an iteration or a seed later.
constexpr std::array<std::size_t, 5> kLags = {1, 2, 255, 256, 8192};

// Whether four bits of a draw say anything of the same four in a later one. No draw is used twice.
double pairsFit(const Draws& draws, std::size_t lag, int shift) {
  std::array<double, 256> counts{};
  double pairs = 0;
  for (std::size_t i = 0; i + lag < draws.size(); ++i) {
    if (i / lag % 2 == 1) continue;
    ++counts[(draws[i] >> shift) % 16 * 16 + (draws[i + lag] >> shift) % 16];
    ++pairs;
  }
  const double expected = pairs / counts.size();
  double statistic = 0;
  for (const double count : counts) statistic += std::pow(count - expected, 2) / expected;
  return chiSquaredTail(statistic, counts.size() - 1);
}

// Whether each of the 64 bits changes half the time from one draw to the next.
double avalancheFit(const Draws& draws) {
  const auto steps = static_cast<double>(draws.size() - 1);
  double statistic = 0;
  for (int bit = 0; bit < 64; ++bit) {
    double changes = 0;
    std::uint64_t previous = draws[0];
    for (const std::uint64_t draw : draws) {
      changes += static_cast<double>(((draw ^ previous) >> bit) & 1);
      previous = draw;
    }
    statistic += std::pow(2 * changes - steps, 2) / steps;
  }
  return chiSquaredTail(statistic, 64);
}

std::map<std::string, double> fitsOf(const Draws& draws) {
  std::map<std::string, double> fits{{"avalanche", avalancheFit(draws)}};
  for (const std::size_t lag : kLags) {
    for (const int shift : {60, 40, 0}) {
      fits[concat("lag ", lag, ", bits from ", shift)] = pairsFit(draws, lag, shift);
    }
  }
  return fits;
}

class Streams : public testing::TestWithParam<const char*> {};

TEST_P(Streams, NeighboursAreIndependent) {
  Draws draws;
  const std::string answer = probe({concat("streams ", kStreams, ' ', GetParam())})[0];
  for (const std::string& word : split(answer, ' ')) draws.push_back(std::stoull(word));
  ASSERT_EQ(draws.size(), kStreams);
  for (const auto& [name, fit] : fitsOf(draws)) EXPECT_GT(fit, kSignificance) << name;

  std::sort(draws.begin(), draws.end());
  EXPECT_EQ(std::adjacent_find(draws.begin(), draws.end()), draws.end()) << "two streams are one";
}

INSTANTIATE_TEST_SUITE_P(Along, Streams,
                         testing::Values("draws", "objects", "iterations", "seeds", "highSeeds",
                                         "types", "grid", "siblings"),
                         [](const auto& info) { return info.param; });

TEST(StreamTests, RejectALinearGeneratorSeededWithTheId) {
  Draws draws;
  for (std::uint64_t id = 1; id <= kStreams; ++id) draws.push_back(id * 6364136223846793005U + 1);
  for (const auto& [name, fit] : fitsOf(draws)) EXPECT_LT(fit, kSignificance) << name;
}

}  // namespace
}  // namespace simc::test
