// This file takes the digits from the C++ library, and lays them out as Java does.
#include "tests/oracle/semantics/decimals.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "support/text.h"

namespace simc::oracle {
namespace {

template <typename Real>
std::string javaLayout(Real x) {
  if (std::isnan(x)) return "NaN";
  if (std::signbit(x)) return "-" + javaLayout(-x);
  if (std::isinf(x)) return "Infinity";
  if (x == 0) return "0.0";

  std::array<char, 32> buffer{};
  char* const begin = buffer.data();
  char* const limit = begin + buffer.size();
  char* end = std::to_chars(begin, limit, x, std::chars_format::scientific).ptr;
  // Java shows two digits at least, and then the nearest two: 1.4E-45, not 1.0E-45.
  if (buffer[1] == 'e') end = std::to_chars(begin, limit, x, std::chars_format::scientific, 1).ptr;
  char* const mark = std::find(begin, end, 'e');
  const int exponent = std::stoi(std::string(mark + 1, end));
  std::string digits = buffer[0] + std::string(begin + 2, mark);

  if (exponent < -3 || exponent >= 7) return concat(digits.insert(1, "."), 'E', exponent);
  if (digits.back() == '0') digits.pop_back();
  if (exponent < 0) return concat("0.", std::string(-exponent - 1, '0'), digits);
  digits.resize(std::max<std::size_t>(digits.size(), exponent + 2), '0');
  return digits.insert(exponent + 1, ".");
}

}  // namespace

std::string decimal(float x) { return javaLayout(x); }
std::string decimal(double x) { return javaLayout(x); }

std::string decimal(std::int64_t x) {
  std::string digits = concat(x).substr(x < 0 ? 1 : 0);
  const std::size_t exponent = digits.size() - 1;
  if (exponent < 7) return concat(x, ".0");
  while (digits.size() > 2 && digits.back() == '0') digits.pop_back();
  return concat(x < 0 ? "-" : "", digits.insert(1, "."), 'E', exponent);
}

}  // namespace simc::oracle
