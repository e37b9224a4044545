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

// Puts it in a modeller's words, with the likely cure.
void reportSyntaxError(const SyntaxError& error, Diagnostics& diagnostics);

}  // namespace simc::parser
