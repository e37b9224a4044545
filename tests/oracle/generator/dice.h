// Every random choice of the generator goes through these dice. The header also has the helpers
// that put pieces of program text together.
#pragma once

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace simc::generator {

// A seed gives the same program with every compiler and library. So the standard distributions are
// avoided, and two calls that throw dice meet only in a braced list, which is evaluated in order.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}

  std::uint64_t bits() { return engine_(); }
  int between(int low, int high) { return low + static_cast<int>(bits() % (high - low + 1)); }
  bool percent(int chance) { return between(0, 99) < chance; }

  std::int64_t seedOfARun() {
    return percent(50) ? between(-1, 3) : static_cast<std::int64_t>(bits());
  }

  template <typename Item>
  const Item& among(const std::vector<Item>& items) {
    return items[bits() % items.size()];
  }
  template <typename Item>
  Item oneOf(std::initializer_list<Item> items) {
    return items.begin()[bits() % items.size()];
  }
  std::string word(std::initializer_list<const char*> words) { return oneOf(words); }

 private:
  std::mt19937_64 engine_;
};

// Replaces each `$` by the next part.
inline std::string fill(std::string_view pattern, std::initializer_list<std::string> parts) {
  std::string text;
  const std::string* next = parts.begin();
  for (const char c : pattern) text += c == '$' ? *next++ : std::string(1, c);
  return text;
}

inline std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) (text += &part == parts.data() ? "" : separator) += part;
  return text;
}

// Each line must end in a newline, and none may be indented yet.
inline std::string indented(const std::string& code) {
  std::string result;
  std::ptrdiff_t depth = 0;
  for (std::size_t at = 0; at < code.size();) {
    const std::size_t end = code.find('\n', at) + 1;
    const std::string line = code.substr(at, end - at);
    result += std::string(2 * (line.front() == '}' ? depth - 1 : depth), ' ') + line;
    depth += std::ranges::count(line, '{') - std::ranges::count(line, '}');
    at = end;
  }
  return result;
}

}  // namespace simc::generator
