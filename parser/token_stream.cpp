// This file hands tokens to the parser, supplies forgotten semicolons, and finds the end of a
// broken statement or condition.
#include "parser/token_stream.h"

#include <algorithm>
#include <array>
#include <utility>

namespace simc::parser {
namespace {

using lexer::TokenKind;

constexpr std::array kGrammarTokens = {
#define SIMC_TOKEN(kind) Parser::token::kind,
#include "lexer/tokens.def"
};

Parser::symbol_type symbol(TokenKind kind, Span span) {
  return {kGrammarTokens[static_cast<int>(kind)], span};
}

Expected expectedAt(const Parser::context& where) {
  std::array<Parser::symbol_kind_type, Parser::YYNTOKENS> symbols{};
  const int count = where.expected_tokens(symbols.data(), Parser::YYNTOKENS);
  Expected expected;
  for (int i = 0; i < count; ++i) {
    const auto* found = std::find(kGrammarTokens.begin(), kGrammarTokens.end(), int{symbols[i]});
    expected.emplace(static_cast<TokenKind>(found - kGrammarTokens.begin()),
                     Parser::symbol_name(symbols[i]));
  }
  return expected;
}

// Whether it is a word that only ever stands at the start of a statement or definition.
bool leadsStatement(TokenKind kind) {
  using enum TokenKind;
  return lexer::isReserved(kind) && kind != Of && kind != True && kind != False;
}

}  // namespace

TokenStream::TokenStream(const SourceFile& file, std::vector<lexer::Token> tokens,
                         Diagnostics& diagnostics)
    : file_(file), tokens_(std::move(tokens)), diagnostics_(diagnostics) {}

Parser::symbol_type TokenStream::next(const Parser& parser) {
  next_ = gaveUp_ ? tokens_.size() - 1 : std::min(next_, tokens_.size() - 1);
  if (!gaveUp_ && mayLackSemicolon()) {
    const Parser::symbol_type lookahead = symbol(kindAt(next_), spanAt(next_));
    const Expected expected = expectedAt(Parser::context(parser, lookahead));
    // After a file's name, any name could start `by share`, but only `by` is meant to.
    const bool continues = expected.contains(kindAt(next_)) &&
                           (kindAt(next_ - 1) != TokenKind::String || spanAt(next_).text() == "by");
    if (expected.contains(TokenKind::Semicolon) && !continues) {
      const Span gap = spanAt(next_ - 1).after();
      diagnostics_.report(Problem::MissingSemicolon, gap, "a ';' is missing here")
          .replace(gap, ";");
      semicolonBefore_ = excused_ = next_;
      return symbol(TokenKind::Semicolon, gap);
    }
  }
  const std::size_t index = next_++;
  return symbol(kindAt(index), spanAt(index));
}

// Asking the parser what it expects is slow, so this test rules out most places first.
bool TokenStream::mayLackSemicolon() const {
  using enum TokenKind;
  if (next_ == 0 || semicolonBefore_ == next_) return false;
  const TokenKind before = kindAt(next_ - 1);
  if (before == Semicolon || before == OpenBrace || before == OpenParen || before == Comma) {
    return false;
  }
  const TokenKind kind = kindAt(next_);
  if (kind == CloseBrace || kind == End) return true;
  if (kind == Name || kind == Increment || kind == Decrement) return tokens_[next_].startsLine;
  return leadsStatement(kind);
}

void TokenStream::reportUnexpected(const Parser::context& where) {
  unexpected_ = next_ - 1;
  if (gaveUp_ || excused_ == unexpected_ || kindAt(unexpected_) == TokenKind::Invalid) return;
  const auto word = [&](std::size_t index) { return Word{kindAt(index), spanAt(index)}; };
  reportSyntaxError({word(unexpected_ > 0 ? unexpected_ - 1 : tokens_.size() - 1),
                     word(unexpected_), tokens_[unexpected_].startsLine, expectedAt(where)},
                    diagnostics_);
}

syntax::Skipped TokenStream::skipStatement(Span start) {
  const std::size_t first = indexOf(start);
  const std::size_t end = endOfStatement(first);
  if (kindAt(unexpected_) == TokenKind::End && end == first) giveUp();
  return skip(first, end);
}

// Just past the ';' or the block that ends the statement, or at the '}' that ends the block
// around it, or at a line that plainly starts another.
std::size_t TokenStream::endOfStatement(std::size_t first) const {
  using enum TokenKind;
  int braces = 0;
  int headerSemicolons = 0;
  for (std::size_t at = first;; ++at) {
    const TokenKind kind = kindAt(at);
    if (kind == End || (kind == CloseBrace && braces == 0)) return at;
    if (kind == OpenBrace) ++braces;
    if (kind == CloseBrace) --braces;
    if (braces > 0) continue;

    const bool beyond = at >= unexpected_;
    const bool fresh = tokens_[at].startsLine && leadsStatement(kind) && kind != Else;
    if (beyond && at > first && fresh && kindAt(at - 1) != CloseParen && kindAt(at - 1) != Else &&
        kindAt(at - 1) != Comma && kindAt(at - 1) != OpenParen) {
      return at;
    }
    if (kind == For) headerSemicolons = 2;
    // A loop over a set has none: `for (Type name :`.
    if (kind == Colon && at >= first + 4 && kindAt(at - 4) == For) headerSemicolons = 0;
    if (kind == Semicolon && headerSemicolons-- > 0) continue;
    if (beyond && (kind == Semicolon || kind == CloseBrace)) {
      const TokenKind after = kindAt(at + 1);
      if (after != Else && after != Semicolon && after != Comma && after != CloseParen) {
        return at + 1;
      }
    }
  }
}

// Just past the ')' that closes the condition, or where it must have been forgotten.
syntax::Skipped TokenStream::skipCondition(Span start) {
  using enum TokenKind;
  const std::size_t first = indexOf(start);
  std::size_t at = first;
  for (int depth = 0;; ++at) {
    const TokenKind kind = kindAt(at);
    if (kind == End || kind == Semicolon || kind == OpenBrace || kind == CloseBrace) break;
    if (kind == OpenParen) ++depth;
    if (kind == CloseParen && --depth == 0) {
      ++at;
      break;
    }
  }
  excused_ = at;
  return skip(first, at);
}

syntax::Skipped TokenStream::skip(std::size_t first, std::size_t end) {
  syntax::Skipped skipped;
  for (std::size_t at = first; at < end; ++at) {
    if (kindAt(at) == TokenKind::Name || lexer::isReserved(kindAt(at))) {
      skipped.words.push_back(spanAt(at).text());
    }
  }
  // One token can end a condition and its statement; any more, and recovery is going in circles.
  constexpr int kMostResumptions = 3;
  resumptions_ = std::exchange(resumedAt_, end) == end ? resumptions_ + 1 : 1;
  next_ = end;
  if (diagnostics_.saturated() || resumptions_ > kMostResumptions) giveUp();
  return skipped;
}

Span TokenStream::spanAt(std::size_t index) const {
  return file_.span(tokens_[index].begin, tokens_[index].end);
}

std::size_t TokenStream::indexOf(Span start) const {
  return std::ranges::lower_bound(tokens_, start.begin, {}, &lexer::Token::begin) - tokens_.begin();
}

}  // namespace simc::parser
