// This rounds the numbers of a plot before they go into the page. All seventeen digits would double
// its size, but a fixed few would put kinks into a line that moves little for its height.

#pragma once

#include <vector>

namespace simc::report {

class Rounding {
 public:
  // Takes all the numbers that may be drawn or listed together. They are finite.
  explicit Rounding(std::vector<double> numbers);

  // Rounds one of them by well under a hundredth of its distance from the nearest other.
  double operator()(double number) const;

 private:
  std::vector<double> sorted_;
};

}  // namespace simc::report
