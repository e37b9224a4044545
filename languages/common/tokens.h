// Tokens stands between a language's scanner and its parser. It hands the tokens over, supplies
// forgotten semicolons, reports syntax errors, and finds where parsing can resume after one.

#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "languages/common/notation.h"

namespace simc::languages {

class Tokens {
 public:
  // Scans the whole file. If that fails, it has given up from the start.
  Tokens(const SourceFile& file, const Notation& notation, Diagnostics& diagnostics);

  // For the `error` rule of a statement or a definition that begins at `start`.
  void skipStatement(Span start);
  // For the `error` rule of a condition. It also skips the word that `follows` one, if any.
  void skipCondition(Span start, std::string_view follows = {});
  // The words in all the skipped text. Any of them may be a name that was defined there.
  const Words& skippedWords() const { return skipped_; }

  // Reports that a tree has outgrown the limit, and gives up.
  void tooDeep(Span where);
  // Once this is true, the parser is given only the end of the file.
  bool gaveUp() const { return gaveUp_; }

  // The rest is for bison.h.

  // Whether a ';' might have been forgotten before the next token. Only the parser can tell.
  bool mayLackSemicolon() const;
  Span supplySemicolon();
  int nextKind() const { return gaveUp_ ? kEnd : tokens_[next_].kind; }
  Span take();
  void reportUnexpected(std::string_view alias, Words expected);

 private:
  Span spanAt(std::size_t index) const;
  std::string_view textAt(std::size_t index) const { return spanAt(index).text(); }
  std::size_t indexOf(Span start) const;
  bool closesOuterGroup(std::size_t index, std::size_t first) const;
  bool startsStatement(std::size_t index) const;
  std::size_t endOfStatement(std::size_t first) const;
  void skip(std::size_t first, std::size_t end);

  static constexpr std::size_t kNowhere = SIZE_MAX;

  const SourceFile& file_;
  const Notation& notation_;
  Diagnostics& diagnostics_;
  std::vector<Token> tokens_;
  std::vector<std::uint32_t> partners_;
  Words skipped_;
  std::size_t next_ = 0;
  std::size_t taken_ = 0;
  std::size_t unexpected_ = 0;
  std::size_t resumedAt_ = kNowhere;  // an error here follows from the last, and is not reported
  int resumptions_ = 0;
  bool gaveUp_ = false;
};

}  // namespace simc::languages
