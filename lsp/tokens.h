// These are the tokens of one file, as the compiler's lexer finds them. They tell what stands at
// and before the cursor, also in a statement that is too unfinished to parse.

#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "lexer/lexer.h"

namespace simc::lsp {

class Tokens {
 public:
  // A token's number. Any is valid: before the first and after the last, the kind is End.
  using At = std::ptrdiff_t;

  explicit Tokens(const SourceFile& file);

  At size() const { return std::ssize(tokens_); }
  lexer::TokenKind kind(At at) const;
  Span span(At at) const;

  // The first that ends after the place.
  At from(Span place) const;
  // The name or reserved word that the place is in, or at either end of.
  std::optional<At> wordAt(Span place) const;
  // The bracket that this ')' or ']' closes, or -1.
  At opener(At closer) const;
  // The first token of the statement that holds this one. A loop's header counts as a part of it.
  At startOfStatement(At at) const;
  // Whether a name could be typed there: it is in no comment, text in quotes or number.
  bool admitsName(Span place) const;

 private:
  bool isInComment(Span place) const;

  const SourceFile& file_;
  std::vector<lexer::Token> tokens_;  // without the End
};

}  // namespace simc::lsp
