// A study reads the numbers of --set and --vary as exact decimals, and writes its estimates as the
// runtime writes numbers. Both conversions are here.

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace simc::study {

// A number exactly as it was written, so that 0.1 + 0.2 can be 0.3.
class Decimal {
 public:
  // Takes "12", "-0.50", ".5" and "2.5e-3".
  static std::optional<Decimal> parse(std::string_view text);
  // units * 10^exponent.
  static Decimal of(std::int64_t units, int exponent);

  bool isZero() const { return digits_.empty(); }
  Decimal negated() const { return {!negative_, digits_, exponent_}; }
  // The place of the last digit that is not zero: -2 for 0.25, 3 for 5000, 0 for 0.
  int exponent() const { return exponent_; }
  // As a multiple of 10^exponent, which is at most its own. Nothing if that does not fit.
  std::optional<std::int64_t> units(int exponent) const;
  // The one spelling of this number that has no exponent and no needless zeros.
  std::string text() const;

 private:
  Decimal(bool negative, std::string digits, int exponent);

  bool negative_;
  std::string digits_;  // no zero at either end
  int exponent_;
};

// The shortest digits that read back exactly, laid out as in a summary: "3.0", "1.0E-4", "NaN".
std::string summaryNumber(double value);

}  // namespace simc::study
