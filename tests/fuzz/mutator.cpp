// This is the fuzzer's way of making new inputs from old ones. Nearly every change of a byte breaks
// the syntax, and the later phases would then see little. So most mutations here exchange a word
// for one of its own sort, or move whole lines.

#include <algorithm>
#include <cctype>
#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <vector>

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t limit);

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

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t limit, unsigned seed) {
  std::minstd_rand random(seed);
  const auto roll = random() % 10;
  if (size == 0 || roll < 3) return LLVMFuzzerMutate(data, size, limit);
  const std::string text(data, data + size);
  std::string mutated;
  for (const std::string_view piece :
       roll < 7 ? withAWordExchanged(text, random) : withALineMoved(text, random)) {
    mutated += piece;
  }
  return std::copy_n(mutated.begin(), std::min(mutated.size(), limit), data) - data;
}
