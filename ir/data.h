// These hold what a front end read from a data file: the rows of a population, or the elements of
// an array. There may be millions of values, so they are packed and are no nodes of the tree.

#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "ir/types.h"

namespace simc::ir {

// Scalars, one after another. A real is its bits, and a wide value is two words, the high first.
using Words = std::vector<std::int32_t>;

// How many words a scalar of that type takes.
inline std::size_t wordsOf(const Type& type) { return type.isWide() ? 2 : 1; }

void pack(Words& words, const Value& value);

// Takes a scalar of that type from the front of the words.
Value unpack(std::span<const std::int32_t>& words, const Type& type);

// Arguments for a constructor. A row is one object, unless there are counts or shares.
struct Table {
  std::size_t rows = 0;
  Words cells;                       // row by row, a value for each parameter
  std::vector<std::int32_t> counts;  // objects per row
  // The creation's count is divided among the rows in these proportions, by largest remainders, the
  // earlier row first on a tie. They are whole, so that a tie is exact, and their sum is positive.
  std::vector<std::int64_t> shares{};
};

// The first values of an array.
struct Elements {
  // Row by row, the elements whose every index is at least its dimension's `first`.
  Words values;
  // Any other element is NaN, so these are 0 unless the array is real.
  std::array<std::int32_t, kMaxRank> first{};
};

}  // namespace simc::ir
