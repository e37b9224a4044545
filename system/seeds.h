// A seed is either written by the user or, for `--seed random`, drawn from the system's source of
// randomness.

#pragma once

#include <cstdint>
#include <optional>
#include <random>
#include <string_view>

#include "support/fields.h"

namespace simc::system {

// A seed may be written as a signed or an unsigned number of 64 bits.
inline std::optional<std::int64_t> seedIn(std::string_view text) {
  if (const auto bits = numberIn<std::uint64_t>(text)) return static_cast<std::int64_t>(*bits);
  return numberIn<std::int64_t>(text);
}

inline std::int64_t randomSeed() {
  std::random_device device;
  return std::uniform_int_distribution<std::int64_t>()(device);
}

}  // namespace simc::system
