// This file finds the end of broken text from its brackets, semicolons and lines alone, so that one
// method serves every language.

#include "languages/common/tokens.h"

#include <algorithm>
#include <utility>

#include "languages/common/brackets.h"
#include "languages/common/syntax_errors.h"

namespace simc::languages {

using Semicolons = Notation::Semicolons;

Tokens::Tokens(const SourceFile& file, const Notation& notation, Diagnostics& diagnostics)
    : file_(file),
      notation_(notation),
      diagnostics_(diagnostics),
      tokens_(Scanner(file, notation.language, diagnostics).run(notation.match)) {
  auto partners =
      tokens_.empty() ? std::nullopt : pairBrackets(file, tokens_, notation, diagnostics);
  gaveUp_ = !partners;
  if (gaveUp_) tokens_ = {Token{kEnd, true, 0, 0}};
  partners_ = std::move(partners).value_or(std::vector<std::uint32_t>{0});
}

Span Tokens::take() {
  taken_ = next_;
  if (tokens_[next_].kind != kEnd) ++next_;
  return spanAt(taken_);
}

bool Tokens::mayLackSemicolon() const {
  if (notation_.semicolons == Semicolons::AreOptional) return false;
  if (gaveUp_ || next_ == 0 || next_ == resumedAt_ || nextKind() == kInvalid) return false;
  const std::string_view before = textAt(next_ - 1);
  if (before == ";" || before == notation_.closeBlock) return false;
  if (nextKind() == kEnd || textAt(next_) == notation_.closeBlock) {
    return notation_.semicolons == Semicolons::EndStatements;
  }
  return startsStatement(next_);
}

Span Tokens::supplySemicolon() {
  const Span gap = spanAt(next_ - 1).after();
  diagnostics_.report(Problem::MissingSemicolon, gap, "a ';' is missing here");
  resumedAt_ = next_;
  return gap;
}

void Tokens::reportUnexpected(std::string_view alias, Words expected) {
  unexpected_ = taken_;
  if (gaveUp_ || taken_ == resumedAt_ || tokens_[taken_].kind == kInvalid) return;
  reportSyntaxError({taken_ > 0 ? spanAt(taken_ - 1) : file_.span(0, 0), spanAt(taken_), alias,
                     tokens_[taken_].startsLine, std::move(expected)},
                    notation_, diagnostics_);
}

void Tokens::tooDeep(Span where) {
  if (!std::exchange(gaveUp_, true)) reportTooDeep(where, diagnostics_);
}

void Tokens::skipStatement(Span start) {
  const std::size_t first = indexOf(start);
  skip(first, endOfStatement(first));
}

void Tokens::skipCondition(Span start, std::string_view follows) {
  const std::size_t first = indexOf(start);
  std::size_t at = first;
  while (!closesOuterGroup(at, first) && textAt(at) != follows && textAt(at) != ";" &&
         textAt(at) != notation_.openBlock && !(at >= unexpected_ && startsStatement(at))) {
    at = std::max<std::size_t>(at, partners_[at]) + 1;
  }
  skip(first, !follows.empty() && textAt(at) == follows ? at + 1 : at);
}

// That is at the ';' or past the block that ends it, at the end of the group around it, or at a
// line that plainly starts another.
std::size_t Tokens::endOfStatement(std::size_t first) const {
  std::size_t at = first;
  for (; !closesOuterGroup(at, first); ++at) {
    if (at >= unexpected_ && at > first && startsStatement(at)) break;
    at = std::max<std::size_t>(at, partners_[at]);
    if (at < unexpected_ || textAt(at + 1) == "else") continue;
    if (textAt(at) == ";") {
      return notation_.semicolons == Semicolons::SeparateStatements ? at : at + 1;
    }
    if (textAt(at) == notation_.closeBlock) return textAt(at + 1) == ";" ? at + 2 : at + 1;
  }
  return at;
}

bool Tokens::closesOuterGroup(std::size_t index, std::size_t first) const {
  return tokens_[index].kind == kEnd || partners_[index] < first;
}

// Whether it is a word at the start of a line that does not plainly go on from the line before.
bool Tokens::startsStatement(std::size_t index) const {
  const std::string_view text = textAt(index);
  if (!tokens_[index].startsLine || !isWord(text) || notation_.joiners.contains(text)) return false;
  if (index == 0 || index == unexpected_) return true;
  const std::string_view before = textAt(index - 1);
  return before != "," && !notation_.operators.contains(before) &&
         !notation_.joiners.contains(before);
}

void Tokens::skip(std::size_t first, std::size_t end) {
  // One token can end a few nested things. Past that, the parser is not going to accept it.
  constexpr int kMostResumptions = 8;
  resumptions_ = end == resumedAt_ ? resumptions_ + 1 : 0;
  const bool stuck = resumptions_ > kMostResumptions;
  if (diagnostics_.saturated() || (stuck && tokens_[end].kind == kEnd)) {
    gaveUp_ = true;
  } else if (stuck) {
    end = endOfStatement(end + 1);
    resumptions_ = 0;
  }
  for (std::size_t at = first; at < end; ++at) {
    if (isWord(textAt(at))) skipped_.insert(textAt(at));
  }
  resumedAt_ = next_ = end;
}

Span Tokens::spanAt(std::size_t index) const {
  return file_.span(tokens_[index].begin, tokens_[index].end);
}

std::size_t Tokens::indexOf(Span start) const {
  return std::ranges::lower_bound(tokens_, start.begin, {}, &Token::begin) - tokens_.begin();
}

}  // namespace simc::languages
