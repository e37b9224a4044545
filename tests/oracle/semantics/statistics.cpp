// This file computes the moments of each block of objects, and merges the blocks.
#include "tests/oracle/semantics/statistics.h"

#include <algorithm>
#include <cmath>

#include "support/text.h"
#include "tests/oracle/semantics/decimals.h"
#include "tests/oracle/semantics/simulation.h"

namespace simc::oracle {
namespace {

struct Moments {
  double n = 0;
  double sum = 0;
  double m2 = 0;
};

// Longs are added as `Exact`, and all else as `double`.
template <typename Number>
Moments ofBlock(std::span<const Value> block, Number (*read)(Value)) {
  const auto n = static_cast<double>(block.size());
  Number sum = 0;
  Number offsets = 0;
  double b = 0;
  for (const Value x : block) {
    const Number offset = read(x) - read(block.front());
    sum += read(x);
    offsets += offset;
    b += static_cast<double>(offset) * static_cast<double>(offset);
  }
  const auto a = static_cast<double>(offsets);
  return {n, static_cast<double>(sum), std::max(b - a * a / n, 0.0)};
}

bool isLong(Value value) { return isWide(value) && !isReal(value); }

Moments merged(const Moments& all, const Moments& block) {
  const double d = block.sum / block.n - all.sum / all.n;
  return {all.n + block.n, all.sum + block.sum,
          all.m2 + (block.m2 + d * d * (all.n * block.n / (all.n + block.n)))};
}

std::string cells(std::span<const Value> values, const Moments& moments) {
  if (values.empty()) return "0,0.0,,,,";
  const bool undefined =
      std::ranges::any_of(values, [](Value x) { return std::isnan(asDouble(x)); });
  const Value least = undefined ? std::nan("") : *std::min_element(values.begin(), values.end());
  const Value greatest = undefined ? std::nan("") : *std::max_element(values.begin(), values.end());
  const auto shown = [](Value x) {
    return isLong(x) ? decimal(std::get<std::int64_t>(x)) : decimal(asDouble(x));
  };
  const bool level = isWide(least) && least == greatest && isFinite(least) && asDouble(least) != 0;
  const double mean = level ? asDouble(least) : moments.sum / moments.n;
  const double sd = level ? 0 : std::sqrt(moments.m2 / (moments.n - 1));
  return concat(values.size(), ',', decimal(moments.sum), ',', decimal(mean), ',',
                values.size() > 1 ? decimal(sd) : "", ',', shown(least), ',', shown(greatest));
}

}  // namespace

std::string summariseNumbers(std::span<const Value> values) {
  Moments all;
  for (std::size_t at = 0; at < values.size(); at += kBlock) {
    const auto part = values.subspan(at, std::min(kBlock, values.size() - at));
    const Moments block = isLong(part.front()) ? ofBlock(part, exactly) : ofBlock(part, asDouble);
    all = at == 0 ? block : merged(all, block);
  }
  return cells(values, all);
}

std::string summariseIndicators(std::span<const Value> values) {
  const auto n = static_cast<double>(values.size());
  const auto c = static_cast<double>(std::count(values.begin(), values.end(), Value(1)));
  return cells(values, {n, c, c * (n - c) / n});
}

}  // namespace simc::oracle
