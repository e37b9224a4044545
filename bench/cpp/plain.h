// The plain C++ baselines share these random draws, and the code that gathers and prints a
// row of a summary.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <limits>
#include <random>

namespace plain {

inline std::mt19937 generator(1);

// Cheaper than std::uniform_real_distribution.
inline float uniform() { return static_cast<float>(static_cast<int>(generator() >> 8)) * 0x1p-24F; }

inline float between(float low, float high) { return low + (high - low) * uniform(); }

// One row of a summary, gathered over an iteration.
struct Statistics {
  std::int64_t count = 0;
  double sum = 0;
  double squares = 0;
  double min = std::numeric_limits<double>::infinity();
  double max = -std::numeric_limits<double>::infinity();

  static void printHeader() { std::puts("iteration,type,variable,n,sum,mean,sd,min,max"); }

  // For a bool or an enumerand, which need only be counted.
  static Statistics ofShare(std::int64_t holding, std::int64_t count) {
    const auto sum = static_cast<double>(holding);
    return {count, sum, sum, holding == count ? 1.0 : 0.0, holding > 0 ? 1.0 : 0.0};
  }

  void add(double value) {
    ++count;
    sum += value;
    squares += value * value;
    min = std::min(min, value);
    max = std::max(max, value);
  }

  // By value, so that the compiler can keep the running sums in registers.
  friend void print(int iteration, const char* type, const char* variable, Statistics row) {
    const auto n = static_cast<double>(row.count);
    const double mean = row.sum / n;
    std::printf("%d,%s,%s,%.0f,%.17g,%.17g,", iteration, type, variable, n, row.sum, mean);
    if (n > 1)
      std::printf("%.17g", std::sqrt(std::max(row.squares - row.sum * mean, 0.0) / (n - 1)));
    std::printf(",%.17g,%.17g\n", row.min, row.max);
  }
};

}  // namespace plain
