// These are the evaluator's random streams. They follow "Random streams" and "Draws" in
// docs/reproducibility.md, and share no code with the runtime.
#pragma once

#include <bit>
#include <cstdint>
#include <string_view>

namespace simc::oracle {

using Key = std::uint64_t;

constexpr std::uint64_t kGamma = 0x9e3779b97f4a7c15;

constexpr std::uint64_t mix(std::uint64_t z) {
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

constexpr std::uint64_t salt(std::uint64_t n) { return mix((n + 1) * kGamma); }

constexpr Key derive(Key key, std::uint64_t n) { return mix(key + salt(n)); }

enum class Purpose { Objects = 1, Initialisers = 2, Counts = 3, Shuffles = 5, Calls = 6 };

constexpr Key named(std::int64_t seed, Purpose purpose, std::string_view name) {
  Key key = derive(derive(0, seed), static_cast<std::uint64_t>(purpose));
  for (const char c : name) key = derive(key, c);
  return key;
}

class Stream {
 public:
  explicit Stream(std::uint64_t state) : state_(state) {}
  Stream(Key key, int iteration) : state_(key + salt(iteration)) {}

  std::uint64_t next() { return mix(state_ += kGamma); }

  float nextFloat() { return static_cast<float>(next() >> 40) * 0x1p-24F; }

  double nextDouble() { return static_cast<double>(next() >> 11) * 0x1p-53; }

  std::int64_t between(std::int64_t low, std::int64_t high) {
    const auto start = static_cast<std::uint64_t>(low);
    const std::uint64_t most = static_cast<std::uint64_t>(high) - start;
    if (most < kWord) return static_cast<std::int64_t>(start + below(most + 1));
    while (true) {
      const std::uint64_t m = next() >> std::countl_zero(most);
      if (m <= most) return static_cast<std::int64_t>(start + m);
    }
  }

  std::uint64_t below(std::uint64_t n) {
    while (true) {
      const std::uint64_t m = (next() >> 32) * n;
      if (m % kWord >= kWord % n) return m >> 32;
    }
  }

 private:
  static constexpr std::uint64_t kWord = std::uint64_t{1} << 32;

  std::uint64_t state_;
};

}  // namespace simc::oracle
