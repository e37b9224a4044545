// The lexer is the first phase of the Siml front end. It turns a file's text into a list of tokens
// for the parser. A token holds only its kind and its place, and its text stays in the file.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "support/diagnostics.h"
#include "support/source.h"

namespace simc::lexer {

enum class TokenKind : std::uint8_t {
#define SIMC_TOKEN(kind) kind,
#include "lexer/tokens.def"
};

constexpr bool isReserved(TokenKind kind) {
  return kind >= TokenKind::Bool && kind <= TokenKind::While;
}

constexpr bool isBinaryOperator(TokenKind kind) { return kind >= TokenKind::Or; }

struct Token {
  TokenKind kind;
  bool startsLine;
  std::uint32_t begin;
  std::uint32_t end;
};

// The file's tokens, the last of them End. Where it is plain what a mistake meant, it is
// reported and the intended token is given. Gives nothing if the rest of the file is unreadable.
// `allowance` is what is left of the program's limit on tokens, and is reduced by this file's.
std::optional<std::vector<Token>> tokenise(const SourceFile& file, std::size_t& allowance,
                                           Diagnostics& diagnostics);

// The same for an editor, which wants what there is: it reports nothing, and ends the list where
// the file becomes unreadable.
std::vector<Token> salvage(const SourceFile& file, std::size_t& allowance);

}  // namespace simc::lexer
