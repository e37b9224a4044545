// An index is what the front end knows of a program's names, kept for an editor: where each is
// written, what it means there, and what else is in scope. It comes from the same walk as the
// middle form, but makes the most of broken text, reads no data files, and reports nothing.

#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <utility>
#include <vector>

#include "ast/syntax.h"
#include "ir/program.h"
#include "sema/loader.h"
#include "sema/names.h"
#include "support/input.h"

namespace simc::sema {

struct Occurrence {
  Span name;
  const Symbol* symbol;
  bool declares;  // it is the definition, or an `extern`
};

class NameIndex {
 public:
  explicit NameIndex(const Input& input);
  NameIndex(const NameIndex&) = delete;
  NameIndex& operator=(const NameIndex&) = delete;

  // The files of text, the root first.
  const Sources& sources() const { return sources_; }
  const syntax::File& treeOf(const SourceFile& file) const;
  const std::vector<Link>& links() const { return links_; }
  const Scopes& scopes() const { return scopes_; }

  // If so, the program has no fault, and every name of its own is among the occurrences.
  bool complete() const { return program_.complete; }

  // Each once, in the order of the sources and then of the text.
  const std::vector<Occurrence>& occurrences() const { return occurrences_; }
  // Null if no name with a meaning begins where this span does.
  const Occurrence* occurrenceAt(Span name) const;

  // What a name at that place can mean, the innermost first. Hidden symbols are left out.
  std::vector<const Symbol*> visibleAt(Span place) const;
  std::vector<const Symbol*> membersOf(const ir::ObjectType& type) const;
  // The type in whose text the place lies, or null.
  const ir::ObjectType* typeAround(Span place) const;

 private:
  void bind(const std::vector<Mention>& mentions);

  Sources sources_;
  ir::Program program_;  // it owns what the symbols stand for
  std::deque<syntax::File> trees_;
  std::vector<Link> links_;
  Scopes scopes_;
  std::vector<Occurrence> occurrences_;
  std::map<std::pair<const SourceFile*, std::uint32_t>, std::size_t> byPlace_;
};

}  // namespace simc::sema
