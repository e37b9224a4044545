// This file recognises a file's encoding and converts it, with Boost.Locale's UTF routines.
#include "support/encoding.h"

#include <boost/locale/utf.hpp>
#include <iterator>

namespace simc {
namespace {

namespace utf = boost::locale::utf;

bool malformed(utf::code_point c) { return c == utf::illegal || c == utf::incomplete; }

void appendCharacter(std::string& to, utf::code_point c) {
  utf::utf_traits<char>::encode(malformed(c) ? kReplacementCharacter : c, std::back_inserter(to));
}

bool isUtf8(std::string_view bytes) {
  for (const auto* at = bytes.begin(); at != bytes.end();) {
    if (malformed(utf::utf_traits<char>::decode(at, bytes.end()))) return false;
  }
  return true;
}

std::string repairUtf8(std::string_view bytes) {
  std::string text;
  for (std::size_t at = 0; at < bytes.size();) appendCharacter(text, nextCharacter(bytes, at));
  return text;
}

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
  std::u16string units;
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    const auto high = static_cast<unsigned char>(bytes[bigEndian ? i : i + 1]);
    const auto low = static_cast<unsigned char>(bytes[bigEndian ? i + 1 : i]);
    units += static_cast<char16_t>(high << 8 | low);
  }
  if (bytes.size() % 2 != 0) units += static_cast<char16_t>(kReplacementCharacter);
  std::string text;
  for (auto at = units.begin(); at != units.end();) {
    appendCharacter(text, utf::utf_traits<char16_t>::decode(at, units.end()));
  }
  return text;
}

std::string fromWindows1252(std::string_view bytes) {
  // It is Latin-1 but for 0x80 to 0x9F.
  constexpr std::u16string_view kUnlikeLatin1 =
      u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  static_assert(kUnlikeLatin1.size() == 32);
  std::string text;
  for (const unsigned char byte : bytes) {
    appendCharacter(text, byte >= 0x80 && byte < 0xA0 ? kUnlikeLatin1[byte - 0x80] : byte);
  }
  return text;
}

std::string toUtf8(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return fromUtf16(bytes.substr(2), false);
  if (bytes.starts_with("\xFE\xFF")) return fromUtf16(bytes.substr(2), true);
  if (bytes.starts_with("\xEF\xBB\xBF")) return repairUtf8(bytes.substr(3));
  return isUtf8(bytes) ? std::string(bytes) : fromWindows1252(bytes);
}

}  // namespace

std::string decodeText(std::string_view bytes) {
  std::string text = toUtf8(bytes);
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\r' && text[i + 1] == '\n') continue;
    text[kept++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(kept);
  return text;
}

char32_t nextCharacter(std::string_view text, std::size_t& offset) {
  const auto* at = text.begin() + offset;
  const utf::code_point c = utf::utf_traits<char>::decode(at, text.end());
  offset = malformed(c) ? offset + 1 : at - text.begin();
  return malformed(c) ? kReplacementCharacter : c;
}

}  // namespace simc
