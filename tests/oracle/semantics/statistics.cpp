// This file computes the moments of each block of objects, and merges the blocks.
#include "tests/oracle/semantics/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "support/text.h"
#include "tests/oracle/semantics/numbers.h"
#include "tests/oracle/semantics/simulation.h"

namespace simc::oracle {
namespace {

struct Moments {
  double n = 0;
  double sum = 0;
  double m2 = 0;
};

Moments ofBlock(std::span<const double> block) {
  const auto n = static_cast<double>(block.size());
  double sum = 0;
  double a = 0;
  double b = 0;
  for (const double x : block) {
    const double offset = x - block.front();
    sum += x;
    a += offset;
    b += offset * offset;
  }
  return {n, sum, std::max(b - a * a / n, 0.0)};
}

Moments merged(const Moments& all, const Moments& block) {
  const double d = block.sum / block.n - all.sum / all.n;
  return {all.n + block.n, all.sum + block.sum,
          all.m2 + (block.m2 + d * d * (all.n * block.n / (all.n + block.n)))};
}

std::string cells(std::span<const double> values, const Moments& moments) {
  if (values.empty()) return "0,0.0,,,,";
  const bool undefined = std::ranges::any_of(values, [](double x) { return std::isnan(x); });
  const auto extreme = [&](auto found) { return decimal(undefined ? std::nan("") : *found); };
  return concat(values.size(), ',', decimal(moments.sum), ',', decimal(moments.sum / moments.n),
                ',', values.size() > 1 ? decimal(std::sqrt(moments.m2 / (moments.n - 1))) : "", ',',
                extreme(std::ranges::min_element(values)), ',',
                extreme(std::ranges::max_element(values)));
}

}  // namespace

std::string summariseNumbers(std::span<const double> values) {
  Moments all;
  for (std::size_t at = 0; at < values.size(); at += kBlock) {
    const Moments block = ofBlock(values.subspan(at, std::min(kBlock, values.size() - at)));
    all = at == 0 ? block : merged(all, block);
  }
  return cells(values, all);
}

std::string summariseIndicators(std::span<const double> values) {
  const auto n = static_cast<double>(values.size());
  const double c = std::accumulate(values.begin(), values.end(), 0.0);
  return cells(values, {n, c, c * (n - c) / n});
}

}  // namespace simc::oracle
