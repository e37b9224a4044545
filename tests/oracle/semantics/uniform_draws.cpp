// This file checks the ends of a range or the weights of a choice, and then draws.
#include "tests/oracle/semantics/uniform_draws.h"

#include <algorithm>
#include <cmath>

#include "tests/oracle/semantics/fault.h"

namespace simc::oracle {
namespace {

template <typename Real>
std::size_t pickAtWidth(std::span<const Weight> weights, Real uniform, Span where) {
  std::vector<Real> sums;
  Real total = 0;
  for (const Weight& weight : weights) {
    sums.push_back(total += std::max<Real>(std::get<Real>(weight.value), 0));
  }
  for (const Weight& weight : weights) {
    const double x = asDouble(weight.value);
    if (!std::isfinite(x) || (x < 0 && !(x >= -kTolerance * total)))
      throw Fault{FaultKind::Weight, weight.where};
  }
  if (total == 0 || !std::isfinite(total)) throw Fault{FaultKind::TotalWeight, where};
  const Real point = std::min(total * uniform, std::nextafter(total, Real{0}));
  return std::ranges::upper_bound(sums, point) - sums.begin();
}

}  // namespace

Value drawBetween(Value low, Value high, Stream& stream, Span where) {
  if (low > high) throw Fault{FaultKind::Range, where};
  if (!isReal(low)) {
    if (!isWide(low)) return static_cast<std::int32_t>(stream.between(asInt(low), asInt(high)));
    return stream.between(std::get<std::int64_t>(low), std::get<std::int64_t>(high));
  }
  if (!isWide(low)) {
    const float width = asFloat(high) - asFloat(low);
    if (!std::isfinite(width)) throw Fault{FaultKind::Range, where};
    return asFloat(low) + width * stream.nextFloat();
  }
  const double a = asDouble(low);
  const double b = asDouble(high);
  if (!std::isfinite(b - a)) throw Fault{FaultKind::Range, where};
  const double x = a + (b - a) * stream.nextDouble();
  return x < b || a == b ? x : std::nextafter(b, a);
}

std::size_t pick(std::span<const Weight> weights, Stream& stream, Span where) {
  return isWide(weights.front().value) ? pickAtWidth(weights, stream.nextDouble(), where)
                                       : pickAtWidth(weights, stream.nextFloat(), where);
}

}  // namespace simc::oracle
