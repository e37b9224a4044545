// A Scanner is the state that a language's re2c patterns work on, and the actions that they share.
// The patterns that every language has are in rules.re.

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/diagnostics.h"

namespace simc::languages {

// A token's kind is the number that the language's grammar gives it. Bison fixes these two.
constexpr int kEnd = 0;
constexpr int kInvalid = 2;  // a mistake that has been reported

struct Token {
  int kind;
  bool startsLine;
  std::uint32_t begin;
  std::uint32_t end;
};

class Scanner {
 public:
  // Moves `start` and `cursor` to the next token, and gives its kind.
  using Match = int (*)(Scanner& in);

  Scanner(const SourceFile& file, std::string_view language, Diagnostics& diagnostics);

  // All the tokens, the last of them kEnd. There are none if the rest of the file is unreadable.
  std::vector<Token> run(Match match);

  // The actions. Those that give a kind give kInvalid for a mistake, which they report.

  void skipBlockComment();
  int name(int kind);
  int reject(Problem kind, std::string message, std::string hint = {});
  // For an operator of other languages, with what to write in this one.
  int foreignOperator(std::string hint);
  int notANumber(std::string hint);
  int typographic(std::string_view plain);
  int foreignName();
  int stray(std::string hint = {});

  Span lexeme() const;

  // These are re2c's. The NUL that ends the text is its sentinel.
  const unsigned char* start;
  const unsigned char* cursor;
  const unsigned char* marker = nullptr;
  const unsigned char* limit;

 private:
  const SourceFile& file_;
  std::string_view language_;
  Diagnostics& diagnostics_;
  bool unreadable_ = false;
};

}  // namespace simc::languages
