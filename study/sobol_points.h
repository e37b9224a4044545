// These points fill the unit cube more evenly than random ones do. They are Boost's Sobol sequence,
// with a digital shift that depends on the study's seed.

#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace simc::study {

class SobolPoints {
 public:
  SobolPoints(std::size_t dimensions, std::int64_t seed);
  ~SobolPoints();

  // The first 2^k points, from index 0, have one in each 2^-k of any dimension.
  std::vector<double> operator[](std::int64_t index) const;

 private:
  struct Sequence;  // hides Boost's large table from those who include this
  std::unique_ptr<Sequence> sequence_;
  std::vector<std::uint64_t> shifts_;
};

}  // namespace simc::study
