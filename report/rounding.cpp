// This works out how many digits a number needs from the gap between it and its neighbours.

#include "report/rounding.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

namespace simc::report {
namespace {

constexpr int kDigitsOfGap = 3;
constexpr int kFewestDigits = 8;
constexpr int kMostDigits = 14;  // further ones hold mostly the rounding errors of sums

int magnitude(double number) { return static_cast<int>(std::floor(std::log10(std::abs(number)))); }

}  // namespace

Rounding::Rounding(std::vector<double> numbers) : sorted_(std::move(numbers)) {
  std::ranges::sort(sorted_);
  sorted_.erase(std::unique(sorted_.begin(), sorted_.end()), sorted_.end());
}

double Rounding::operator()(double number) const {
  if (number == 0) return number;
  double gap = std::abs(number);
  const auto at = std::ranges::lower_bound(sorted_, number);
  if (at != sorted_.begin()) gap = std::min(gap, number - at[-1]);
  if (sorted_.end() - at > 1) gap = std::min(gap, at[1] - number);

  const int digits =
      std::clamp(magnitude(number) - magnitude(gap) + kDigitsOfGap, kFewestDigits, kMostDigits);
  std::array<char, 32> text{};
  const auto written =
      std::to_chars(text.begin(), text.end(), number, std::chars_format::general, digits);
  std::from_chars(text.begin(), written.ptr, number);
  return number;
}

}  // namespace simc::report
