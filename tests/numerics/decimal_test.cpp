// These tests check that the runtime prints the shortest decimal that reads back exactly.

#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <limits>
#include <random>
#include <type_traits>

#include "tests/numerics/probe.h"

namespace simc::test {
namespace {

template <typename Real>
using BitsOf = std::conditional_t<sizeof(Real) == 4, std::uint32_t, std::uint64_t>;

template <typename Real>
std::string bitsText(Real value) {
  return concat(std::bit_cast<BitsOf<Real>>(value));
}

// The digits of std::to_chars, at least two of them, in Java's layout.
template <typename Real>
std::string javaText(Real value) {
  char buffer[40];
  const auto scientific = [&](auto... precision) {
    return std::string(buffer, std::to_chars(buffer, buffer + sizeof buffer, std::abs(value),
                                             std::chars_format::scientific, precision...)
                                   .ptr);
  };
  std::string text = scientific();
  if (text[1] != '.') text = scientific(1);
  const int exponent = std::stoi(text.substr(text.find('e') + 1));
  std::string digits = text[0] + text.substr(2, text.find('e') - 2);

  const bool plain = exponent >= -3 && exponent < 7;
  if (plain && exponent < 0) digits.insert(0, -exponent, '0');
  const std::size_t point = plain && exponent > 0 ? exponent + 1 : 1;
  digits.resize(std::max(digits.find_last_not_of('0'), point) + 1, '0');
  digits.insert(point, ".");
  return concat(std::signbit(value) ? "-" : "", digits, plain ? "" : concat('E', exponent));
}

template <typename Real>
Exchanges hardAndRandomCases() {
  using Limits = std::numeric_limits<Real>;
  Exchanges cases;
  const auto add = [&](Real value) {
    if (value != 0 && std::isfinite(value)) cases.emplace_back(bitsText(value), javaText(value));
  };
  const auto addWithNeighbours = [&](Real value) {
    for (const Real towards : {Real{0}, value, Limits::max()}) add(std::nextafter(value, towards));
  };
  for (int power = -1074; power <= 1023; ++power) addWithNeighbours(std::ldexp(Real{1}, power));
  for (int power = -323; power <= Limits::max_exponent10; ++power) {
    addWithNeighbours(static_cast<Real>(std::pow(10.0L, power)));
  }
  for (int i = 1; i < 2000; ++i) add(Limits::denorm_min() * static_cast<Real>(i));
  std::mt19937_64 random(1);
  for (int i = 0; i < 20'000; ++i) {
    add(std::bit_cast<Real>(static_cast<BitsOf<Real>>(random())));
    const auto few = static_cast<double>(random() % 100'000);
    add(static_cast<Real>(few / std::pow(10.0, static_cast<int>(random() % 16) - 6)));
  }
  return cases;
}

TEST(Decimal, LaysOutFloatsAsJavaDoes) {
  using Limits = std::numeric_limits<float>;
  expectAnswers("float", {{bitsText(0.0F), "0.0"},
                          {bitsText(-0.0F), "-0.0"},
                          {bitsText(0.1F), "0.1"},
                          {bitsText(300.0F), "300.0"},
                          {bitsText(-12.25F), "-12.25"},
                          {bitsText(0.001F), "0.001"},
                          {bitsText(0.00099F), "9.9E-4"},
                          {bitsText(9999999.0F), "9999999.0"},
                          {bitsText(1e7F), "1.0E7"},
                          {bitsText(Limits::max()), "3.4028235E38"},
                          {bitsText(Limits::denorm_min()), "1.4E-45"},
                          {bitsText(Limits::infinity()), "Infinity"},
                          {bitsText(-Limits::infinity()), "-Infinity"},
                          {bitsText(-Limits::quiet_NaN()), "NaN"}});
}

TEST(Decimal, LaysOutDoublesAsJavaDoes) {
  using Limits = std::numeric_limits<double>;
  expectAnswers("double", {{bitsText(0.1 + 0.2), "0.30000000000000004"},
                           {bitsText(2e23), "2.0E23"},  // JDK 17 prints 1.9999999999999998E23
                           {bitsText(-Limits::min()), "-2.2250738585072014E-308"},
                           {bitsText(Limits::denorm_min()), "4.9E-324"},
                           {bitsText(Limits::quiet_NaN()), "NaN"}});
}

TEST(Decimal, FloatsHaveTheDigitsOfToChars) { expectAnswers("float", hardAndRandomCases<float>()); }

TEST(Decimal, DoublesHaveTheDigitsOfToChars) {
  expectAnswers("double", hardAndRandomCases<double>());
}

}  // namespace
}  // namespace simc::test
