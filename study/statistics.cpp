// This accumulates samples in one pass, and takes Student's t from Boost.Math.

#include "study/statistics.h"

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

report::Interval Sample::interval() const {
  report::Interval result;
  if (size_ == 0) return result;
  const auto n = static_cast<double>(size_);
  // The running mean is exact for equal values, and the sum for counts.
  result.estimate = squares_ == 0 ? mean_ : sum_ / n;
  if (size_ == 1) return result;
  const double reach = studentT(size_ - 1) * std::sqrt(squares_ / (n - 1) / n);
  result.low = result.estimate - reach;
  result.high = result.estimate + reach;
  return result;
}

}  // namespace simc::study
