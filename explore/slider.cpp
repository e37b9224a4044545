// The ends that simc picks have one significant digit, and a slider has at least a hundred steps
// unless it has fewer whole numbers.

#include "explore/slider.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "support/text.h"

namespace simc::explore {
namespace {

// Keeps the rounding errors of a logarithm or a quotient from tipping it over a whole number.
constexpr double kSlack = 1e-9;

int leadingPlace(double positive) {
  return static_cast<int>(std::floor(std::log10(positive) + kSlack));
}

// It goes through text, since 3 * 0.1 is not the double that is nearest to 0.3.
double decimal(int digits, int place) {
  return std::strtod(concat(digits, 'e', place).c_str(), nullptr);
}

double roundedUp(double positive) {
  const int place = leadingPlace(positive);
  return decimal(static_cast<int>(std::ceil(positive / decimal(1, place) - kSlack)), place);
}

// The furthest end that the type can hold.
double furthestEnd(const ir::Type& type) {
  if (type.isWhole()) return type.isWide() ? 9e18 : 2e9;
  return type.isWide() ? 1e308 : 3e38;
}

Slider between(double low, double high, bool whole) {
  constexpr double kFinest = 1e-300;
  const double hundredth = std::max(high / 100 - low / 100, whole ? 1 : kFinest);
  return {low, high, decimal(1, leadingPlace(hundredth))};
}

}  // namespace

Slider sliderOver(const study::Range& range) {
  Slider slider = between(range.low(), range.high(), range.isWhole());
  slider.logarithmic = range.isLogarithmic();
  return slider;
}

Slider sliderAround(double value, const ir::Type& type) {
  constexpr double kLeastWholeEnd = 10;
  const double size = std::abs(value);
  double end = std::isnormal(size) ? roundedUp(std::min(2 * size, furthestEnd(type))) : 1;
  if (size < 1) end = std::min(end, 1.0);
  if (type.isWhole()) end = std::max(end, kLeastWholeEnd);
  return between(value < 0 ? -end : 0, end, type.isWhole());
}

Slider widened(const Slider& slider, double value, const ir::Type& type) {
  const Slider around = sliderAround(value, type);
  return between(std::min(slider.low, around.low), std::max(slider.high, around.high),
                 type.isWhole());
}

}  // namespace simc::explore
