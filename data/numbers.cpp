// This file scans a number under one convention at a time, and respells it for strtod.
#include "data/numbers.h"

#include <array>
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

}  // namespace simc::data
