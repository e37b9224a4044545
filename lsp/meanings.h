// These say what a word in a file means, and what could be written in its place. The index knows
// that for text that was checked. The statement being typed seldom was, so there the answer comes
// from the index's scopes and from the few tokens before the word.

#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "lsp/tokens.h"
#include "lsp/vocabulary.h"
#include "sema/name_index.h"

namespace simc::lsp {

// The variable of a set or a loop, in a statement that could not be parsed.
struct UncheckedVariable {
  Span type;
  Span name;
};

using Meaning = std::variant<const sema::Symbol*, const Word*, UncheckedVariable>;

std::string_view nameOf(const Meaning& meaning);

class Meanings {
 public:
  Meanings(const sema::NameIndex& index, const SourceFile& file) : index_(index), tokens_(file) {}

  const sema::NameIndex& index() const { return index_; }
  const Tokens& tokens() const { return tokens_; }

  std::optional<Meaning> of(Tokens::At word) const { return of(word, 0); }
  // All that a word could mean that begins at this place, the nearest definitions first.
  std::vector<Meaning> possibleAt(Span place) const { return possibleAt(place, 0); }

 private:
  // What stands before a dot.
  struct Receiver {
    ir::Type type = ir::kError;
    bool isTypeItself = false;  // as in an aggregate
  };

  // `dots` counts the steps back along `a.b.c`, which are bounded.
  std::optional<Meaning> of(Tokens::At word, int dots) const;
  std::vector<Meaning> possibleAt(Span place, int dots) const;
  std::vector<Meaning> membersOf(const Receiver& receiver) const;
  void addFromStatement(Tokens::At next, std::vector<Meaning>& meanings) const;
  Receiver receiverEndingAt(Tokens::At last, int dots) const;
  ir::Type referenceToTypeNamed(Span name) const;

  const sema::NameIndex& index_;
  Tokens tokens_;
};

}  // namespace simc::lsp
