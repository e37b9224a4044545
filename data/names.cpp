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
  return c >= 0xC0 && c != U'\u00D7' && c != U'\u00F7' && (c < 0x2000 || c >= 0x2C00) &&
         c != U'\uFEFF';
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

std::string lettersAndDigits(std::string_view text) {
  std::string name;
  for (std::size_t end = 0; end < text.size();) {
    const std::size_t begin = end;
    if (isLetterOrDigit(nextCharacter(text, end))) name += text.substr(begin, end - begin);
  }
  return lowercase(name);
}

}  // namespace simc::data
