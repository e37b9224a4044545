// This makes as many draws as examples/railroad does, from the same kind of stream, and nothing
// else. It is the limit beside which bench/run sets the railroad. Its arguments are the population
// and the number of iterations.

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <vector>

namespace {

constexpr std::uint64_t kGamma = 0x9e3779b97f4a7c15;

std::uint64_t mix(std::uint64_t z) {
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

// Makes one draw for each of the first `count` keys. The sum keeps the draws from being dropped.
std::uint64_t drawFor(const std::vector<std::uint64_t>& keys, double count, std::uint64_t salt) {
  std::uint64_t sum = 0;
  const auto end = static_cast<std::size_t>(count);
  for (std::size_t i = 0; i < end; ++i) sum += mix(keys[i] + salt) >> 40;
  return sum;
}

}  // namespace

int main(int, char** argv) {
  std::vector<std::uint64_t> keys(std::atoi(argv[1]));
  for (std::size_t i = 0; i < keys.size(); ++i) keys[i] = mix(i);
  const double seventh = static_cast<double>(keys.size()) / 7;
  std::uint64_t sum = 0;
  for (int day = 1, days = std::atoi(argv[2]); day <= days; ++day) {
    const std::uint64_t salt = mix(day * kGamma);
    // Students decide whether to travel, and on workdays business travellers do too. Whoever
    // travels then meets the traffic: on workdays, that is all five sevenths who commute.
    const bool workday = (day - 1) % 7 < 5;
    sum += drawFor(keys, seventh * (workday ? 2 : 1), salt + kGamma);
    sum += drawFor(keys, seventh * (workday ? 5 + 0.3 + 0.8 : 0.25), salt + 2 * kGamma);
  }
  std::printf("%llu\n", static_cast<unsigned long long>(sum));
}
