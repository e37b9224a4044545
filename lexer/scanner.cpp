// These are the actions that the patterns in scanner.re call. Most report a mistake, and then give
// the token that was probably meant, so that the parser can go on.
#include "lexer/scanner.h"

#include <array>
#include <cstdio>
#include <string>

#include "support/encoding.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::lexer {
namespace {

std::string codePoint(char32_t c) {
  std::array<char, 16> text{};
  std::snprintf(text.data(), text.size(), "U+%04X", static_cast<unsigned>(c));
  return text.data();
}

}  // namespace

Scanner::Scanner(const SourceFile& file, Diagnostics& diagnostics)
    : file_(file),
      diagnostics_(diagnostics),
      text_(reinterpret_cast<const unsigned char*>(file.text().c_str())),
      limit_(text_ + file.text().size()),
      start_(text_),
      cursor_(text_) {}

std::optional<Token> Scanner::next() {
  const std::optional<TokenKind> kind = match();
  if (!kind) return std::nullopt;
  const Token token{*kind, startsLine_, lexeme().begin, lexeme().end};
  startsLine_ = false;
  return token;
}

Span Scanner::lexeme() const { return file_.span(start_ - text_, cursor_ - text_); }

bool Scanner::skipBlockComment() {
  const std::string_view rest = std::string_view(file_.text()).substr(lexeme().end);
  const std::size_t length = rest.find("*/");
  if (length == std::string_view::npos) {
    diagnostics_.report(Problem::UnterminatedComment, lexeme(), "this comment is never closed")
        .hint("end it with '*/'");
    return false;
  }
  if (rest.substr(0, length).find('\n') != std::string_view::npos) startsLine_ = true;
  cursor_ += length + 2;
  return true;
}

TokenKind Scanner::name() {
  const std::size_t length = lexeme().text().size();
  if (length <= limits::kNameLength) return TokenKind::Name;
  diagnostics_.report(
      Problem::NameTooLong, lexeme(),
      concat("this name has ", length, " characters; the limit is ", limits::kNameLength));
  return TokenKind::Invalid;
}

TokenKind Scanner::malformed(TokenKind meant, std::string_view problem, std::string_view spelling) {
  diagnostics_
      .report(Problem::MalformedNumber, lexeme(), concat(problem, ": write ", abridged(spelling)))
      .replace(lexeme(), spelling);
  return meant;
}

TokenKind Scanner::bareFraction() {
  return malformed(TokenKind::Real, "a number needs a digit before its point",
                   concat('0', lexeme().text()));
}

TokenKind Scanner::bareDot() {
  const std::string_view text = lexeme().text();
  const std::size_t fraction = text.find('.') + 1;
  return malformed(TokenKind::Real, "a number needs a digit after its point",
                   concat(text.substr(0, fraction), '0', text.substr(fraction)));
}

TokenKind Scanner::notANumber() {
  diagnostics_
      .report(Problem::MalformedNumber, lexeme(),
              concat(inQuotes(abridged(lexeme().text())), " is neither a number nor a name"))
      .hint("numbers look like 12, 1.5 or 2.5e-3, and names start with a letter");
  return TokenKind::Invalid;
}

TokenKind Scanner::unterminatedString() {
  const std::string_view text = lexeme().text();
  for (const std::string_view curly : {"\u201D", "\u201C"}) {
    if (const std::size_t at = text.find(curly); at != std::string_view::npos) {
      start_ += at;
      cursor_ = start_ + curly.size();
      return typographic(TokenKind::Invalid, "\"");
    }
  }
  diagnostics_.report(Problem::UnterminatedString, lexeme(), "this text has no closing '\"'");
  if (text.ends_with(';')) --cursor_;
  return TokenKind::Invalid;
}

TokenKind Scanner::wronglyQuoted() {
  const std::string_view text = lexeme().text();
  std::size_t begin = 0;
  nextCharacter(text, begin);
  std::size_t end = begin;
  for (std::size_t next = begin; next < text.size(); nextCharacter(text, next)) end = next;
  diagnostics_
      .report(Problem::TypographicCharacter, lexeme(),
              "these are the wrong quotes; type a plain \" on either side instead")
      .replace(lexeme(), concat('"', text.substr(begin, end - begin), '"'));
  return TokenKind::Invalid;
}

TokenKind Scanner::typographic(TokenKind meant, std::string_view spelling) {
  diagnostics_
      .report(Problem::TypographicCharacter, lexeme(),
              concat(inQuotes(lexeme().text()), " is a typographic character; type ",
                     inQuotes(spelling), " instead"))
      .replace(lexeme(), spelling);
  return meant;
}

TokenKind Scanner::foreignName() {
  diagnostics_
      .report(Problem::StrayCharacter, lexeme(),
              concat(inQuotes(abridged(lexeme().text())), " cannot be a name"))
      .hint("names are made of the letters A to Z and a to z, digits and '_'");
  return TokenKind::Name;
}

TokenKind Scanner::stray() {
  std::size_t length = 0;
  const char32_t c = nextCharacter(lexeme().text(), length);
  const bool visible = c > ' ' && c < 0x7F;
  Diagnostic& error = diagnostics_.report(
      Problem::StrayCharacter, file_.span(lexeme().begin, lexeme().begin + length),
      concat("the character ", visible ? inQuotes(lexeme().text().substr(0, 1)) : codePoint(c),
             " has no meaning in Siml"));
  if (c == '#') error.hint("a comment starts with '//'").replace(error.span, "//");
  if (c == '?') error.hint("choose between two values with 'if' and 'else'");
  return TokenKind::Invalid;
}

}  // namespace simc::lexer
