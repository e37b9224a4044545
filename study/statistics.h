// This gives the mean of a sample with its confidence interval, and its quantiles. Every estimate
// of a study rests on them.

#pragma once

#include <cstdint>
#include <vector>

#include "report/report.h"

namespace simc::study {

// The 97.5th percentile of Student's t distribution.
double studentT(std::int64_t degreesOfFreedom);

// Independent observations of one quantity, taken one at a time (Welford, 1962).
class Sample {
 public:
  void add(double value);

  std::int64_t size() const { return size_; }
  double mean() const;
  // With n - 1 as the divisor, so it needs two values.
  double variance() const { return squares_ / static_cast<double>(size_ - 1); }

  // The mean with its 95% Student-t interval. The mean needs one value and the interval two;
  // without them they are NaN.
  report::Interval interval() const;

 private:
  std::int64_t size_ = 0;
  double sum_ = 0;
  double mean_ = 0;
  double squares_ = 0;  // of the deviations from the mean
};

// The median with the 2.5th and 97.5th percentiles, interpolated as R and NumPy do by default
// (Hyndman and Fan's type 7). They are NaN if there are no values, or if one of them is.
report::Interval middle95(std::vector<double> values);

}  // namespace simc::study
