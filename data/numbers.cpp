// This file scans a number under one convention at a time, and respells it for strtod.
#include "data/numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstddef>

namespace simc::data {
namespace {

// Besides the point or comma that is not the decimal mark, these may separate thousands.
constexpr std::array<std::string_view, 6> kGroupMarks = {" ",      "\u00A0", "\u202F",
                                                         "\u2009", "'",      "\u2019"};

class NumberScanner {
 public:
  NumberScanner(std::string_view text, std::string_view decimalMark, std::string_view groupMark)
      : rest_(text), decimalMark_(decimalMark), groupMark_(groupMark) {}

  std::optional<std::string> scan() {
    sign();
    const bool leadingZero = rest_.starts_with('0');
    const std::size_t whole = digits();
    const bool grouped = whole >= 1 && whole <= 3 && !leadingZero && takeFirstGroupMark();
    if (grouped && !groups()) return std::nullopt;
    std::size_t fraction = 0;
    if (take(decimalMark_)) {
      spelling_ += '.';
      fraction = digits();
    }
    if (whole + fraction == 0) return std::nullopt;
    if (!grouped && (take("e") || take("E"))) {
      spelling_ += 'e';
      sign();
      if (digits() == 0) return std::nullopt;
    }
    if (!rest_.empty()) return std::nullopt;
    return spelling_;
  }

 private:
  bool take(std::string_view prefix) {
    if (!rest_.starts_with(prefix)) return false;
    rest_.remove_prefix(prefix.size());
    return true;
  }

  void sign() {
    if (!take("+") && (take("-") || take("\u2212"))) spelling_ += '-';
  }

  std::size_t digits() {
    std::size_t count = 0;
    while (count < rest_.size() && rest_[count] >= '0' && rest_[count] <= '9') ++count;
    spelling_ += rest_.substr(0, count);
    rest_.remove_prefix(count);
    return count;
  }

  // The first mark decides which one the other groups must have.
  bool takeFirstGroupMark() {
    for (const std::string_view mark : kGroupMarks) {
      if (rest_.starts_with(mark)) groupMark_ = mark;
    }
    return take(groupMark_);
  }

  bool groups() {
    do {
      if (digits() != 3) return false;
    } while (take(groupMark_));
    return true;
  }

  std::string_view rest_;
  std::string_view decimalMark_;
  std::string_view groupMark_;
  std::string spelling_;
};

}  // namespace

Readings readNumber(std::string_view text) {
  return {NumberScanner(text, ".", ",").scan(), NumberScanner(text, ",", ".").scan()};
}

std::optional<std::int64_t> exactLong(std::string_view spelling) {
  constexpr std::int64_t kMostDigits = 19;
  const std::size_t mark = std::min(spelling.find('e'), spelling.size());
  std::string digits(spelling.substr(0, mark));
  if (digits.find_first_of("123456789") == std::string::npos) return 0;

  std::int32_t written = 0;
  const char* end = spelling.data() + spelling.size();
  if (mark < spelling.size() &&
      std::from_chars(spelling.data() + mark + 1, end, written).ec != std::errc()) {
    return std::nullopt;
  }
  std::int64_t exponent = written;
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<std::int64_t>(digits.size() - point);
  }
  for (; digits.back() == '0'; digits.pop_back()) ++exponent;
  if (exponent < 0 || exponent > kMostDigits) return std::nullopt;

  digits.append(exponent, '0');
  std::int64_t value = 0;
  const bool fits =
      std::from_chars(digits.data(), digits.data() + digits.size(), value).ec == std::errc();
  return fits ? std::optional(value) : std::nullopt;
}

}  // namespace simc::data
