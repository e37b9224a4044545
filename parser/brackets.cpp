// This file pairs braces with a stack. When one is left over, it blames the first pair whose lines
// are indented differently.
#include "parser/brackets.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "parser/builder.h"
#include "support/limits.h"

namespace simc::parser {
namespace {

using lexer::Token;
using lexer::TokenKind;

struct Brace {
  Span span;
  std::size_t indentation;  // of its line
};

std::size_t indentationOf(const SourceFile& file, const Token& first) {
  constexpr std::size_t kTabWidth = 4;
  std::size_t width = 0;
  for (std::size_t at = first.begin; at > 0 && file.text()[at - 1] != '\n'; --at) {
    width += file.text()[at - 1] == '\t' ? kTabWidth : 1;
  }
  return width;
}

}  // namespace

bool checkBrackets(const SourceFile& file, std::span<const Token> tokens,
                   Diagnostics& diagnostics) {
  std::vector<Brace> open;
  std::optional<Span> looksUnclosed;  // the first '{' whose '}' stands further left
  std::optional<Span> looksSurplus;   // the first '}' whose '{' stands further left
  std::size_t indentation = 0;
  int parentheses = 0;
  for (const Token& token : tokens) {
    const Span span = file.span(token.begin, token.end);
    if (token.startsLine) indentation = indentationOf(file, token);
    switch (token.kind) {
      case TokenKind::OpenParen:
      case TokenKind::OpenBracket: ++parentheses; break;
      case TokenKind::CloseParen:
      case TokenKind::CloseBracket: --parentheses; break;
      case TokenKind::Semicolon: parentheses = 0; break;
      case TokenKind::OpenBrace: open.push_back({span, indentation}); break;
      case TokenKind::CloseBrace:
        if (open.empty()) {
          diagnostics
              .report(Problem::UnbalancedBrace, looksSurplus.value_or(span),
                      "this '}' has no '{' to close")
              .hint("remove it, or add the '{' that is missing above");
          return false;
        }
        if (token.startsLine) {
          if (!looksUnclosed && indentation < open.back().indentation) {
            looksUnclosed = open.back().span;
          }
          if (!looksSurplus && indentation > open.back().indentation) looksSurplus = span;
        }
        open.pop_back();
        break;
      default: break;
    }
    if (parentheses > limits::kNesting || open.size() > std::size_t{limits::kNesting}) {
      reportTooDeep(span, diagnostics);
      return false;
    }
  }
  if (open.empty()) return true;
  diagnostics
      .report(Problem::UnbalancedBrace, looksUnclosed.value_or(open.back().span),
              "this '{' is never closed")
      .hint("add the missing '}'");
  return false;
}

std::vector<Token> withPairedBraces(const SourceFile& file, std::span<const Token> tokens) {
  // Negative if there are too many.
  auto missing = std::ranges::count(tokens, TokenKind::OpenBrace, &Token::kind) -
                 std::ranges::count(tokens, TokenKind::CloseBrace, &Token::kind);
  std::vector<Token> paired;
  std::vector<std::size_t> open;  // the indentation of each one's line
  std::size_t indentation = 0;
  for (const Token& token : tokens) {
    const bool closes = token.kind == TokenKind::CloseBrace;
    const bool ends = token.kind == TokenKind::End;
    if (token.startsLine) indentation = indentationOf(file, token);
    const auto isOutsideBlock = [&] {
      return token.startsLine && indentation + (closes ? 1 : 0) <= open.back();
    };
    while (!open.empty() && (ends || (missing > 0 && isOutsideBlock()))) {
      const std::uint32_t at = ends ? token.begin : token.begin - 1;
      paired.push_back({TokenKind::CloseBrace, false, at, at});
      open.pop_back();
      --missing;
    }
    if (closes &&
        (open.empty() || (missing < 0 && token.startsLine && indentation > open.back()))) {
      ++missing;
      continue;
    }
    if (closes) open.pop_back();
    if (token.kind == TokenKind::OpenBrace) open.push_back(indentation);
    paired.push_back(token);
  }
  return paired;
}

}  // namespace simc::parser
