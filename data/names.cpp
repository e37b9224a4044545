// This file evens out names. Only ASCII letters change their case, as in the model's own names.
#include "data/names.h"

#include <cstddef>

#include "data/records.h"
#include "support/encoding.h"
#include "support/text.h"

namespace simc::data {
namespace {

// Beyond ASCII, all is a letter but the blocks of punctuation, currencies and other signs.
bool isLetterOrDigit(char32_t c) {
  if (c < 0x80) return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  const bool sign = c == U'\u00D7' || c == U'\u00F7' || (c >= 0x2000 && c < 0x2C00) ||
                    (c >= 0x3000 && c < 0x3040) || c == U'\uFEFF';
  return c >= 0xC0 && !sign;
}

// The ASCII character that stands in for this one, or 0.
char plainFormOf(char32_t c) {
  // For U+00C0 to U+00FF, the letter without its accent.
  constexpr std::string_view kLatin =
      "AAAAAA CEEEEIIII NOOOOO OUUUUY  aaaaaa ceeeeiiii nooooo ouuuuy y";
  constexpr char32_t kFullWidth = U'\uFF01' - U'!';
  if (c >= 0xC0 && c <= 0xFF && kLatin[c - 0xC0] != ' ') return kLatin[c - 0xC0];
  if (c > kFullWidth + ' ' && c <= kFullWidth + '~') return static_cast<char>(c - kFullWidth);
  return c == U'\u2013' ? '-' : '\0';
}

}  // namespace

std::string foldedName(std::string_view text) {
  std::string name;
  while (!text.empty()) {
    const std::size_t space = text.size() - trimmedFront(text).size();
    name += space > 0 || text.front() == '-' ? '_' : text.front();
    text.remove_prefix(space > 0 ? space : 1);
  }
  return lowercase(name);
}

std::string plainText(std::string_view text) {
  std::string plain;
  for (std::size_t end = 0; end < text.size();) {
    const std::size_t begin = end;
    const char32_t c = nextCharacter(text, end);
    const bool looseAccent = c >= 0x300 && c < 0x370;
    if (const char standIn = plainFormOf(c)) {
      plain += standIn;
    } else if (!looseAccent) {
      plain += text.substr(begin, end - begin);
    }
  }
  return plain;
}

std::string lettersAndDigits(std::string_view written) {
  const std::string plain = plainText(written);
  const std::string_view text = plain;
  std::string name;
  for (std::size_t end = 0; end < text.size();) {
    const std::size_t begin = end;
    if (isLetterOrDigit(nextCharacter(text, end))) name += text.substr(begin, end - begin);
  }
  return lowercase(name);
}

}  // namespace simc::data
