// This parses and prints decimal numbers without rounding them.

#include "study/decimal.h"

#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "support/fields.h"
#include "support/text.h"

namespace simc::study {
namespace {

constexpr std::size_t kExponentDigits = 3;

std::string_view takeDigits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

bool take(std::string_view& text, char c) {
  if (!text.starts_with(c)) return false;
  text.remove_prefix(1);
  return true;
}

bool takeSign(std::string_view& text) { return !take(text, '+') && take(text, '-'); }

}  // namespace

Decimal::Decimal(bool negative, std::string digits, int exponent)
    : negative_(negative), digits_(std::move(digits)), exponent_(exponent) {
  digits_.erase(0, digits_.find_first_not_of('0'));
  for (; digits_.ends_with('0'); ++exponent_) digits_.pop_back();
  if (digits_.empty()) {
    negative_ = false;
    exponent_ = 0;
  }
}

std::optional<Decimal> Decimal::parse(std::string_view text) {
  const bool negative = takeSign(text);
  const std::string_view whole = takeDigits(text);
  const std::string_view fraction = take(text, '.') ? takeDigits(text) : "";
  int exponent = 0;
  if (take(text, 'e') || take(text, 'E')) {
    const int sign = takeSign(text) ? -1 : 1;
    const std::string_view digits = takeDigits(text);
    if (digits.empty() || digits.size() > kExponentDigits) return std::nullopt;
    exponent = sign * std::stoi(std::string(digits));
  }
  if (!text.empty() || (whole.empty() && fraction.empty())) return std::nullopt;
  return Decimal(negative, concat(whole, fraction), exponent - static_cast<int>(fraction.size()));
}

Decimal Decimal::of(std::int64_t units, int exponent) {
  return {units < 0, std::to_string(units).substr(units < 0 ? 1 : 0), exponent};
}

std::optional<std::int64_t> Decimal::units(int exponent) const {
  if (digits_.empty()) return 0;
  return numberIn<std::int64_t>(Decimal(negative_, digits_, exponent_ - exponent).text());
}

std::string Decimal::text() const {
  if (digits_.empty()) return "0";
  std::string text = digits_;
  if (exponent_ >= 0) {
    text.append(exponent_, '0');
  } else {
    const std::size_t places = -exponent_;
    if (text.size() <= places) text.insert(0, places + 1 - text.size(), '0');
    text.insert(text.size() - places, 1, '.');
  }
  return negative_ ? '-' + text : text;
}

std::string summaryNumber(double value) {
  if (std::isnan(value)) return "NaN";
  if (std::isinf(value)) return value < 0 ? "-Infinity" : "Infinity";
  const bool plain = value == 0 || (std::abs(value) >= 1e-3 && std::abs(value) < 1e7);
  const auto layout = plain ? std::chars_format::fixed : std::chars_format::scientific;
  std::array<char, 32> buffer{};
  const std::string text(buffer.data(),
                         std::to_chars(buffer.begin(), buffer.end(), value, layout).ptr);
  const std::size_t e = text.find('e');
  std::string digits = text.substr(0, e);
  if (digits.find('.') == std::string::npos) digits += ".0";
  return plain ? digits : concat(digits, 'E', std::stoi(text.substr(e + 1)));
}

}  // namespace simc::study
