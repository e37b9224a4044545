// This file pairs brackets with a stack. When a block's is left over, it blames the first pair
// whose lines are indented differently. A lost parenthesis is left for the parser to report.

#include "languages/common/brackets.h"

#include <algorithm>
#include <numeric>

#include "support/text.h"

namespace simc::languages {
namespace {

struct OpenBlock {
  std::uint32_t index;
  std::ptrdiff_t margin;  // of its line
};

// The width of what stands before the first token of a line. A tab counts as four.
std::ptrdiff_t marginBefore(Span first) {
  const std::string_view before = first.file->span(0, first.begin).text();
  const std::string_view margin = before.substr(before.rfind('\n') + 1);
  return std::ssize(margin) + 3 * std::ranges::count(margin, '\t');
}

}  // namespace

std::optional<std::vector<std::uint32_t>> pairBrackets(const SourceFile& file,
                                                       const std::vector<Token>& tokens,
                                                       const Notation& notation,
                                                       Diagnostics& diagnostics) {
  const auto spanAt = [&](std::uint32_t i) { return file.span(tokens[i].begin, tokens[i].end); };
  const std::string open = inQuotes(notation.openBlock);
  const std::string close = inQuotes(notation.closeBlock);
  std::vector<std::uint32_t> partners(tokens.size());
  std::iota(partners.begin(), partners.end(), 0);
  std::vector<std::uint32_t> parentheses;
  std::vector<OpenBlock> blocks;
  Span looksUnclosed;
  Span looksSurplus;
  std::ptrdiff_t margin = 0;

  for (std::uint32_t i = 0; tokens[i].kind != kEnd; ++i) {
    const Span span = spanAt(i);
    const std::string_view text = span.text();
    if (tokens[i].startsLine) margin = marginBefore(span);
    if (text == "(") {
      parentheses.push_back(i);
    } else if (text == ")" && !parentheses.empty()) {
      std::swap(partners[i], partners[parentheses.back()]);
      parentheses.pop_back();
    } else if (text == notation.openBlock) {
      parentheses.clear();
      blocks.push_back({i, margin});
    } else if (text == notation.closeBlock) {
      parentheses.clear();
      if (blocks.empty()) {
        diagnostics
            .report(Problem::UnbalancedBrace, looksSurplus ? looksSurplus : span,
                    concat("this ", close, " has no ", open, " to close"))
            .hint(concat("remove it, or add the ", open, " that is missing above"));
        return std::nullopt;
      }
      const auto [opener, openerMargin] = blocks.back();
      blocks.pop_back();
      std::swap(partners[i], partners[opener]);
      if (!tokens[i].startsLine) continue;
      if (!looksUnclosed && margin < openerMargin) looksUnclosed = spanAt(opener);
      if (!looksSurplus && margin > openerMargin) looksSurplus = span;
    }
  }
  if (blocks.empty()) return partners;
  diagnostics
      .report(Problem::UnbalancedBrace, looksUnclosed ? looksUnclosed : spanAt(blocks.back().index),
              concat("this ", open, " is never closed"))
      .hint(concat("add the missing ", close));
  return std::nullopt;
}

}  // namespace simc::languages
