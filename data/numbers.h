// A number in a data file may have a decimal point or a decimal comma, and marks between its
// thousands. This part reads a cell under both conventions, and cells.h chooses between them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace simc::data {

// What a cell means under each convention, spelt as in C. "1,234" has two readings, "1,5" and
// "1.5" one each, "15" the same one twice, and "abc" none.
struct Readings {
  std::optional<std::string> withPoint;
  std::optional<std::string> withComma;

  bool ambiguous() const { return withPoint && withComma && *withPoint != *withComma; }
};

// Takes a sign, thousands in groups of three, a fraction and an exponent.
Readings readNumber(std::string_view text);

// The value of such a reading, if it is whole and fits. No digit is lost, as it would in a double.
std::optional<std::int64_t> exactLong(std::string_view spelling);

}  // namespace simc::data
