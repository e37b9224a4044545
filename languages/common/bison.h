// This header joins a parser that Bison generates to Tokens, and only a grammar includes it. The
// grammar's parameter `tokens` is the Tokens, its tokens have no values, and its last section says
// SIMC_REPORT_SYNTAX_ERRORS.

#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "languages/common/syntax.h"
#include "languages/common/tokens.h"

#define YYLLOC_DEFAULT(whole, parts, count) \
  (whole) = simc::languages::joined(count, [&](int i) { return YYRHSLOC(parts, i); })

// Ends the action of an `error` rule, once `tokens` has skipped what is broken.
#define SIMC_RESUME() \
  yyclearin;          \
  yyerrok;            \
  if (tokens.gaveUp()) YYABORT

// Bison calls error() only for exceptions that no action throws.
#define SIMC_REPORT_SYNTAX_ERRORS(Parser)                                \
  void Parser::report_syntax_error(const context& where) const {         \
    tokens.reportUnexpected(symbol_name(where.token()),                  \
                            simc::languages::expectedAt<Parser>(where)); \
  }                                                                      \
  void Parser::error(const location_type&, const std::string& message) { \
    throw std::logic_error(message);                                     \
  }

namespace simc::languages {

// The extent of a rule, from those of its parts. They count from 1, and 0 is what stands before.
Extent joined(int count, const auto& part) {
  Extent whole{part(0).after()};
  for (int i = 1; i <= count; ++i) {
    const Extent next = part(i);
    whole = {whole.begin == whole.end ? Span(next) : whole.to(next),
             std::max(whole.expressions, next.expressions),
             std::max(whole.statements, next.statements)};
  }
  return whole;
}

template <typename Parser>
Words expectedAt(const typename Parser::context& where) {
  std::array<typename Parser::symbol_kind_type, Parser::YYNTOKENS> symbols{};
  const int count = where.expected_tokens(symbols.data(), Parser::YYNTOKENS);
  Words expected;
  for (const auto symbol : std::span(symbols).first(count)) {
    expected.insert(Parser::symbol_name(symbol));
  }
  return expected;
}

template <typename Parser>
typename Parser::symbol_type yylex(Tokens& tokens, const Parser* parser) {
  static_assert(int{Parser::token::YYUNDEF} == kInvalid);
  const int kind = tokens.nextKind();
  if (tokens.mayLackSemicolon()) {
    const typename Parser::symbol_type next(kind, Extent{});
    const Words expected = expectedAt<Parser>({*parser, next});
    if (expected.contains(";") && !expected.contains(next.name())) {
      return {Parser::token::SEMICOLON, Extent{tokens.supplySemicolon()}};
    }
  }
  return {kind, Extent{tokens.take()}};
}

// For rules that add to a list.
template <typename Entry, typename Added>
std::vector<Entry> with(std::vector<Entry> entries, Added entry) {
  entries.push_back(std::move(entry));
  return entries;
}

}  // namespace simc::languages
