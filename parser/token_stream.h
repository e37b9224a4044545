// The token stream stands between the lexer's list of tokens and Bison's parser. Because it can
// look both ways in the list, it also does the recovery from syntax errors: it finds the place from
// which parsing goes on, so that one mistake gives one message.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "ast/syntax.h"
#include "lexer/lexer.h"
#include "parser/grammar.hh"
#include "parser/syntax_errors.h"

namespace simc::parser {

class TokenStream {
 public:
  TokenStream(const SourceFile& file, std::vector<lexer::Token> tokens, Diagnostics& diagnostics);

  // Reports and supplies a forgotten ';', so that both statements are still checked.
  Parser::symbol_type next(const Parser& parser);

  void reportUnexpected(const Parser::context& where);

  // These skip the statement or condition that begins at `start` and holds the unexpected token.
  syntax::Skipped skipStatement(Span start);
  syntax::Skipped skipCondition(Span start);

  // From here on the file seems to have ended, and nothing more is reported.
  void giveUp() { gaveUp_ = true; }
  bool gaveUp() const { return gaveUp_; }

 private:
  lexer::TokenKind kindAt(std::size_t index) const { return tokens_[index].kind; }
  Span spanAt(std::size_t index) const;
  std::size_t indexOf(Span start) const;
  bool mayLackSemicolon() const;
  std::size_t endOfStatement(std::size_t first) const;
  syntax::Skipped skip(std::size_t first, std::size_t end);

  const SourceFile& file_;
  std::vector<lexer::Token> tokens_;
  Diagnostics& diagnostics_;
  std::size_t next_ = 0;
  std::size_t unexpected_ = 0;
  std::optional<std::size_t> excused_;  // an error here would only follow from the last one
  std::optional<std::size_t> semicolonBefore_;
  std::size_t resumedAt_ = 0;
  int resumptions_ = 0;
  bool gaveUp_ = false;
};

}  // namespace simc::parser
