// A Notation is what the shared code must know of a language's surface: how to scan it, where its
// statements end, and what to call things in a syntax error. Tokens are named by their aliases in
// the grammar. An alias is a spelling, such as "while", or a description, such as "a name".

#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "languages/common/scanner.h"

namespace simc::languages {

using Words = std::set<std::string_view>;

struct SyntaxError {
  Span previous;  // empty at the start of the file
  Span found;     // empty at its end
  std::string_view foundAlias;
  bool startsLine;
  Words expected;
};

struct Notation {
  // Wherever the token `sign` is expected, a message says `phrase` for all that is expected.
  struct Family {
    std::string_view sign;
    std::string_view phrase;
    bool startsStatement = false;
  };

  enum class Semicolons : std::uint8_t { EndStatements, SeparateStatements, AreOptional };

  std::string_view language;  // as in "there is no '<' in While"
  Scanner::Match match;
  std::string_view openBlock;  // both are empty if there are no blocks
  std::string_view closeBlock;
  Semicolons semicolons;
  Words joiners;                 // the reserved words that stand only in the middle of a statement
  Words operators;               // what could follow any value, so that no message lists it
  std::vector<Family> families;  // the first that fits is used
  // Gives a line of help for a familiar mistake, or else nothing.
  std::string (*hint)(const SyntaxError& error);
};

}  // namespace simc::languages
