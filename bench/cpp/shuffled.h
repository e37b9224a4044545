// The baselines whose agents meet share this quick generator, and its shuffle.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace shuffled {

// SplitMix64, which simc uses too.
class Dice {
 public:
  double fraction() { return static_cast<double>(next() >> 11) * 0x1p-53; }

  int below(std::size_t count) { return static_cast<int>((next() >> 32) * count >> 32); }

  template <typename Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t left = items.size(); left > 1; --left) {
      std::swap(items[left - 1], items[below(left)]);
    }
  }

 private:
  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
  }

  std::uint64_t state_ = 1;
};

}  // namespace shuffled
