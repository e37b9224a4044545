// This draws the seed that `--seed random` stands for, in a run or a study, from the system's
// source of randomness.

#pragma once

#include <cstdint>
#include <random>

namespace simc::system {

inline std::int64_t randomSeed() {
  std::random_device device;
  return std::uniform_int_distribution<std::int64_t>()(device);
}

}  // namespace simc::system
