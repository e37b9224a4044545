// These tests check that a kernel's thresholds split the bits of a draw exactly where the draw's
// definition does. An error of one step would show in too few runs for the oracle to see it.

#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <random>

#include "tests/numerics/probe.h"

namespace simc::test {
namespace {

constexpr std::int64_t kAllBits = std::int64_t{1} << 53;

// The bits below the threshold, and no others, must give the first outcome.
void expectSplit(const std::string& answer, const std::function<bool(std::int64_t)>& isFirst) {
  const std::int64_t threshold = std::stoll(answer);
  ASSERT_THAT(threshold, testing::AllOf(testing::Ge(0), testing::Le(kAllBits)));
  EXPECT_TRUE(threshold == 0 || isFirst(threshold - 1));
  EXPECT_TRUE(threshold == kAllBits || !isFirst(threshold));
}

template <typename Real>
void expectThresholds(Real part, Real total, const std::string* answers) {
  const auto unit = [](std::int64_t bits) {
    constexpr int kDigits = std::numeric_limits<Real>::digits;
    return std::ldexp(static_cast<Real>(bits >> (53 - kDigits)), -kDigits);
  };
  expectSplit(answers[0], [&](std::int64_t bits) { return unit(bits) < part; });
  expectSplit(answers[1], [&](std::int64_t bits) {
    return std::ldexp(static_cast<double>(bits >> 1) + 0.5, -52) < part;
  });
  // A choice refuses such weights.
  if (!(part >= 0 && part <= total && total > 0 && std::isfinite(total))) return;
  expectSplit(answers[2], [&](std::int64_t bits) {
    return std::min(total * unit(bits), std::nextafter(total, Real{0})) < part;
  });
}

std::vector<std::pair<double, double>> partsAndTotals() {
  const double infinity = std::numeric_limits<double>::infinity();
  const std::vector<double> edges{
      -1,  -0.0, 0,           5e-324,      1.5e-323, 1.4e-45, 4.2e-45, 0x1p-54, 0x1p-53,  0x1p-24,
      0.1, 0.5,  1 - 0x1p-24, 1 - 0x1p-53, 1,        3,       3e38,    1e308,   infinity, NAN};
  std::vector<std::pair<double, double>> pairs;
  for (const double part : edges) {
    for (const double total : edges) pairs.emplace_back(part, total);
  }
  std::mt19937_64 random(1);
  const auto fraction = [&] { return std::ldexp(static_cast<double>(random() >> 11), -53); };
  for (int i = 0; i < 5000; ++i) {
    const double total = std::ldexp(fraction(), static_cast<int>(random() % 8) - 2);
    pairs.emplace_back(total * std::pow(fraction(), 1 + i % 9), total);
  }
  return pairs;
}

TEST(Thresholds, SplitTheBitsWhereTheDrawDoes) {
  const auto pairs = partsAndTotals();
  std::vector<std::string> requests;
  requests.reserve(pairs.size());
  for (const auto& [part, total] : pairs) {
    requests.push_back(concat("thresholds ", std::bit_cast<std::uint64_t>(part), ' ',
                              std::bit_cast<std::uint64_t>(total)));
  }
  const std::vector<std::string> answers = probe(requests);
  for (std::size_t i = 0; i < pairs.size() && !HasFailure(); ++i) {
    SCOPED_TRACE(requests[i]);
    const auto [part, total] = pairs[i];
    const std::vector<std::string> thresholds = split(answers[i], ' ');
    ASSERT_EQ(thresholds.size(), 6);
    expectThresholds(static_cast<float>(part), static_cast<float>(total), thresholds.data());
    expectThresholds(part, total, &thresholds[3]);
  }
}

}  // namespace
}  // namespace simc::test
