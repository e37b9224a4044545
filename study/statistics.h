// This gives the mean of a sample and its confidence interval, on which every estimate of a study
// rests.

#pragma once

#include <cstdint>

#include "report/report.h"

namespace simc::study {

// The 97.5th percentile of Student's t distribution.
double studentT(std::int64_t degreesOfFreedom);

// Independent observations of one quantity, taken one at a time (Welford, 1962).
class Sample {
 public:
  void add(double value);

  std::int64_t size() const { return size_; }

  // The mean with its 95% Student-t interval. The mean needs one value and the interval two;
  // without them they are NaN.
  report::Interval interval() const;

 private:
  std::int64_t size_ = 0;
  double sum_ = 0;
  double mean_ = 0;
  double squares_ = 0;  // of the deviations from the mean
};

}  // namespace simc::study
