// These helpers build the wording of messages: they join pieces, quote names, form plurals and
// lists, and guess what a misspelt name meant.
#pragma once

#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace simc {

inline void append(std::string& to, std::string_view text) { to += text; }
inline void append(std::string& to, char c) { to += c; }
void append(std::string& to, std::integral auto number) { to += std::to_string(number); }

// Joins strings, characters and integers.
template <typename... Parts>
std::string concat(const Parts&... parts) {
  std::string result;
  (append(result, parts), ...);
  return result;
}

// 'text', as messages show a name.
std::string inQuotes(std::string_view text);

// Enough of the text to recognise it by.
std::string abridged(std::string_view text);

// "1 row", "2 rows".
std::string counted(std::size_t count, std::string_view noun);

// "a", "a or b", "a, b or c".
std::string listed(const std::vector<std::string>& items, std::string_view conjunction);

// Changes ASCII letters only, whatever the locale.
std::string lowercase(std::string_view text);

// Finds, among the candidates shown to it, the one that a misspelt word most likely meant.
class SpellingGuess {
 public:
  explicit SpellingGuess(std::string_view word);
  void consider(std::string_view candidate);

  // Empty if nothing came close.
  const std::string& best() const { return best_; }

 private:
  std::string word_;
  std::string best_;
  std::size_t distance_;
};

}  // namespace simc
