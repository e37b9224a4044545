// This file escapes text, and lists the words that either assembler keeps for itself.

#include "jvmgen/jasmin_text.h"

#include <array>
#include <charconv>
#include <set>
#include <sstream>

#include "support/encoding.h"

namespace simc::jvmgen {
namespace {

bool isPlain(char32_t c) { return c >= ' ' && c <= '~'; }
bool isLetter(char32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

void appendEscaped(std::string& to, char32_t c) {
  if (c > 0xFFFF) {
    appendEscaped(to, 0xD800 + ((c - 0x10000) >> 10));
    appendEscaped(to, 0xDC00 + (c & 0x3FF));
    return;
  }
  to += "\\u";
  for (int shift = 12; shift >= 0; shift -= 4) to += "0123456789abcdef"[(c >> shift) & 0xF];
}

std::set<std::string, std::less<>> jasminWords() {
  std::istringstream text(
      "aconst_null anewarray arraylength athrow bipush breakpoint checkcast dcmpg dcmpl dup dup2 "
      "dup2_x1 dup2_x2 dup_x1 dup_x2 fcmpg fcmpl getfield getstatic goto goto_w i2b i2c i2s "
      "iconst_m1 if_acmpeq if_acmpne ifnonnull ifnull iinc iinc_w instanceof int2byte int2char "
      "int2short "
      "invokedynamic invokeinterface invokenonvirtual invokespecial invokestatic invokevirtual jsr "
      "jsr_w lcmp ldc ldc2_w ldc_w lookupswitch monitorenter monitorexit multianewarray new "
      "newarray nop pop pop2 putfield putstatic ret ret_w return sipush swap tableswitch wide "
      "abstract annotation bridge class default enum field final fpstrict from inner interface "
      "invisible invisibleparam is locals method native offset outer private protected public "
      "signature stack static strictfp synchronized synthetic to transient use using varargs "
      "visible visibleparam volatile");
  std::set<std::string, std::less<>> words;
  for (std::string word; text >> word;) words.insert(word);

  // The families of opcodes, generously.
  for (const char type : std::string_view("abcdfils")) {
    for (const char* stem :
         {"add", "aload", "and",   "astore", "div",  "load", "mul", "neg", "or", "rem", "return",
          "shl", "shr",   "store", "sub",    "ushr", "xor",  "2d",  "2f",  "2i", "2l"}) {
      words.insert(type + std::string(stem));
    }
    for (const char digit : std::string_view("012345w")) {
      for (const char* stem : {"const_", "load_", "store_"}) {
        words.insert(type + std::string(stem) + digit);
      }
    }
  }
  for (const char* relation : {"eq", "ne", "lt", "ge", "gt", "le"}) {
    for (const char* stem : {"if", "if_icmp"}) words.insert(stem + std::string(relation));
  }
  return words;
}

}  // namespace

// Jasmin reads it through a double, which nine digits survive and the shortest may not.
std::string floatLiteral(float value) {
  std::array<char, 32> text{};
  const auto end = std::to_chars(text.begin(), text.end(), value, std::chars_format::scientific, 8);
  return {text.begin(), end.ptr};
}

// Without the `d`, classic Jasmin would round it to a float.
std::string doubleLiteral(double value) {
  std::array<char, 32> text{};
  const auto end =
      std::to_chars(text.begin(), text.end(), value, std::chars_format::scientific, 16);
  return std::string(text.begin(), end.ptr) + 'd';
}

std::string stringLiteral(std::string_view text) {
  std::string result = "\"";
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t c = nextCharacter(text, offset);
    if (c == '"' || c == '\\') result += '\\';
    if (isPlain(c)) {
      result += static_cast<char>(c);
    } else {
      appendEscaped(result, c);
    }
  }
  return result + '"';
}

std::string sourceName(std::string_view name) {
  std::string result;
  for (std::size_t offset = 0; offset < name.size();) {
    const char32_t c = nextCharacter(name, offset);
    const bool safe = (c >= '0' && c <= '9') || c == '.' || c == '_' || c == '-';
    if (isLetter(c) || (safe && !result.empty())) {
      result += static_cast<char>(c);
    } else {
      appendEscaped(result, c);
    }
  }
  return result.empty() || isJasminWord(result) ? result + "_" : result;
}

std::string commentText(std::string_view text) {
  constexpr std::size_t kLongest = 100;
  std::string result;
  std::size_t offset = text.find_first_not_of(" \t");
  while (offset < text.size() && result.size() < kLongest) {
    const char32_t c = nextCharacter(text, offset);
    result += isPlain(c) ? static_cast<char>(c) : c == '\t' ? ' ' : '?';
  }
  return offset < text.size() ? result + "..." : result;
}

bool isJasminWord(std::string_view word) {
  static const auto kWords = jasminWords();
  return kWords.contains(word);
}

}  // namespace simc::jvmgen
