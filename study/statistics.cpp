// This accumulates samples in one pass, and takes Student's t from Boost.Math.

#include "study/statistics.h"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>
#include <map>

namespace simc::study {

double studentT(std::int64_t degreesOfFreedom) {
  // A quantile takes microseconds, and a study asks for the same few in every row.
  thread_local std::map<std::int64_t, double> known;
  const auto [entry, isNew] = known.try_emplace(degreesOfFreedom);
  if (isNew) {
    entry->second = quantile(boost::math::students_t(static_cast<double>(degreesOfFreedom)), 0.975);
  }
  return entry->second;
}

void Sample::add(double value) {
  ++size_;
  sum_ += value;
  const double deviation = value - mean_;
  mean_ += deviation / static_cast<double>(size_);
  squares_ += deviation * (value - mean_);
}

// The running mean is exact for equal values, and the sum for counts.
double Sample::mean() const { return squares_ == 0 ? mean_ : sum_ / static_cast<double>(size_); }

report::Interval Sample::interval() const {
  report::Interval result;
  if (size_ == 0) return result;
  const auto n = static_cast<double>(size_);
  result.estimate = mean();
  if (size_ == 1) return result;
  const double reach = studentT(size_ - 1) * std::sqrt(squares_ / (n - 1) / n);
  result.low = result.estimate - reach;
  result.high = result.estimate + reach;
  return result;
}

report::Interval middle95(std::vector<double> values) {
  if (values.empty() || std::ranges::any_of(values, [](double x) { return std::isnan(x); })) {
    return {};
  }
  const auto quantile = [&](double share) {
    double place = 0;
    const double fraction = std::modf(share * static_cast<double>(values.size() - 1), &place);
    const auto below = values.begin() + static_cast<std::ptrdiff_t>(place);
    std::nth_element(values.begin(), below, values.end());
    if (fraction == 0) return *below;
    const double above = *std::min_element(below + 1, values.end());
    // Between a number and an infinity lies only that infinity.
    const bool finite = std::isfinite(*below) && std::isfinite(above);
    return finite ? std::lerp(*below, above, fraction) : *below + above;
  };
  return {quantile(0.5), quantile(0.025), quantile(0.975)};
}

}  // namespace simc::study
