// Nearly every change of a byte is an error that the scanner or the parser meets at once. So this
// file exchanges a word for one of its own sort, or moves a whole line.
#include "tests/fuzz/blind_mutations.h"

#include <cctype>
#include <vector>

namespace simc::fuzz {
namespace {

using Pieces = std::vector<std::string_view>;

enum class Sort { Name, Number, Operator, Other };

Sort sortOf(char c) {
  if (std::isalpha(static_cast<unsigned char>(c)) != 0 || c == '_') return Sort::Name;
  if (std::isdigit(static_cast<unsigned char>(c)) != 0 || c == '.') return Sort::Number;
  const bool operates = std::string_view("+-*/%^<>=!&|:").find(c) != std::string_view::npos;
  return operates ? Sort::Operator : Sort::Other;
}

// `ends(first, last, next)` tells from three characters whether a piece is complete.
Pieces cut(std::string_view text, const auto& ends) {
  Pieces pieces;
  std::size_t begin = 0;
  for (std::size_t at = 1; at <= text.size(); ++at) {
    if (at < text.size() && !ends(text[begin], text[at - 1], text[at])) continue;
    pieces.push_back(text.substr(begin, at - begin));
    begin = at;
  }
  return pieces;
}

Pieces withAWordExchanged(std::string_view text, std::minstd_rand& random) {
  Pieces words = cut(text, [](char first, char, char next) {
    return sortOf(first) != sortOf(next) &&
           !(sortOf(first) == Sort::Name && next >= '0' && next <= '9');
  });
  for (int tries = 0; tries < 100; ++tries) {
    std::string_view& word = words[random() % words.size()];
    const std::string_view other = words[random() % words.size()];
    if (sortOf(word[0]) == Sort::Other || sortOf(word[0]) != sortOf(other[0]) || word == other)
      continue;
    word = other;
    break;
  }
  return words;
}

Pieces withALineMoved(std::string_view text, std::minstd_rand& random) {
  Pieces lines = cut(text, [](char, char last, char) { return last == '\n'; });
  const auto any = [&] {
    return lines.begin() + static_cast<std::ptrdiff_t>(random() % lines.size());
  };
  const auto source = any();
  const std::string_view line = *source;
  if (random() % 3 != 0) *source = "";
  if (random() % 3 != 0) lines.insert(any(), line);
  return lines;
}

}  // namespace

std::string mutateBlindly(std::string_view text, std::minstd_rand& random) {
  std::string mutated;
  for (const std::string_view piece :
       random() % 2 == 0 ? withAWordExchanged(text, random) : withALineMoved(text, random)) {
    mutated += piece;
  }
  return mutated;
}

}  // namespace simc::fuzz
