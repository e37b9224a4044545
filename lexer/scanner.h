// The scanner finds one token at a time, and is private to the lexer. Its patterns are in
// scanner.re, and the actions that report mistakes are in scanner.cpp.
#pragma once

#include <optional>
#include <string_view>

#include "lexer/lexer.h"

namespace simc::lexer {

class Scanner {
 public:
  Scanner(const SourceFile& file, Diagnostics& diagnostics);

  // Gives nothing if the rest of the file is an unterminated comment.
  std::optional<Token> next();

 private:
  std::optional<TokenKind> match();
  Span lexeme() const;

  bool skipBlockComment();
  TokenKind name();
  TokenKind malformed(TokenKind meant, std::string_view problem, std::string_view spelling);
  TokenKind bareFraction();
  TokenKind bareDot();
  TokenKind notANumber();
  TokenKind unterminatedString();
  TokenKind wronglyQuoted();
  TokenKind typographic(TokenKind meant, std::string_view spelling);
  TokenKind foreignName();
  TokenKind stray();

  const SourceFile& file_;
  Diagnostics& diagnostics_;
  // The NUL that ends the text is the scanner's sentinel.
  const unsigned char* text_;
  const unsigned char* limit_;
  const unsigned char* start_;
  const unsigned char* cursor_;
  bool startsLine_ = true;
};

}  // namespace simc::lexer
