// This file finds tokens by their places, and steps back over brackets and statements.

#include "lsp/tokens.h"

#include <algorithm>

#include "support/limits.h"

namespace simc::lsp {

using lexer::TokenKind;

Tokens::Tokens(const SourceFile& file) : file_(file) {
  std::size_t allowance = limits::kProgramTokens;
  tokens_ = lexer::salvage(file, allowance);
  tokens_.pop_back();
}

TokenKind Tokens::kind(At at) const {
  return at >= 0 && at < size() ? tokens_[at].kind : TokenKind::End;
}

Span Tokens::span(At at) const {
  if (at < 0) return file_.span(0, 0);
  if (at >= size()) return file_.span(file_.text().size(), file_.text().size());
  return file_.span(tokens_[at].begin, tokens_[at].end);
}

Tokens::At Tokens::from(Span place) const {
  return std::ranges::upper_bound(tokens_, place.begin, {}, &lexer::Token::end) - tokens_.begin();
}

std::optional<Tokens::At> Tokens::wordAt(Span place) const {
  const At next = from(place);
  for (const At at : {next, next - 1}) {
    const bool isWord = kind(at) == TokenKind::Name || lexer::isReserved(kind(at));
    if (isWord && span(at).begin <= place.begin && place.begin <= span(at).end) return at;
  }
  return std::nullopt;
}

Tokens::At Tokens::opener(At closer) const {
  int depth = 0;
  for (At at = closer; at >= 0; --at) {
    if (kind(at) == TokenKind::CloseParen || kind(at) == TokenKind::CloseBracket) ++depth;
    if (kind(at) == TokenKind::OpenParen || kind(at) == TokenKind::OpenBracket) --depth;
    if (depth == 0) return at;
  }
  return -1;
}

// A ';' ends a statement here only if it also ends its line, which those in a header rarely do.
Tokens::At Tokens::startOfStatement(At at) const {
  for (; at > 0; --at) {
    const TokenKind before = kind(at - 1);
    const bool startsLine =
        at < size() && tokens_[at].startsLine && kind(at) != TokenKind::CloseBrace;
    if (before == TokenKind::OpenBrace || before == TokenKind::CloseBrace) break;
    if (before == TokenKind::Semicolon && startsLine) break;
  }
  return at;
}

bool Tokens::admitsName(Span place) const {
  using enum TokenKind;
  if (place.begin == 0) return true;
  const Span last = file_.span(place.begin - 1, place.begin);
  const At at = from(last);
  if (span(at).begin > last.begin) return !isInComment(place);
  return kind(at) != String && kind(at) != Invalid && kind(at) != Integer && kind(at) != Real &&
         kind(at) != Ellipsis;
}

// Between two tokens there is nothing but space and comments.
bool Tokens::isInComment(Span place) const {
  std::string_view gap = span(from(place) - 1).after().to(place).text();
  for (std::size_t start = 0; (start = gap.find('/')) != std::string_view::npos;) {
    const std::string_view closer = gap.substr(start).starts_with("/*") ? "*/" : "\n";
    const std::size_t end = gap.find(closer, start + 2);
    if (end == std::string_view::npos) return true;
    gap.remove_prefix(end + closer.size());
  }
  return false;
}

}  // namespace simc::lsp
