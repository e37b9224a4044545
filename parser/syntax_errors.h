// Bison knows only which tokens could have come next. This part words that as a message for a
// modeller, and adds a hint when the mistake is a familiar one.
#pragma once

#include <map>
#include <string_view>

#include "lexer/lexer.h"

namespace simc::parser {

// The tokens that the grammar would accept, each with its spelling there.
using Expected = std::map<lexer::TokenKind, std::string_view>;

struct Word {
  lexer::TokenKind kind;
  Span span;
};

struct SyntaxError {
  Word previous;  // End, at the start of the file
  Word found;
  bool startsLine;
  Expected expected;
};

void reportSyntaxError(const SyntaxError& error, Diagnostics& diagnostics);

}  // namespace simc::parser
