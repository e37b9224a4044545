// This file asks what a word could mean where the one being typed begins.

#include "lsp/completion.h"

#include <set>

namespace simc::lsp {

std::vector<Completion> completionsAt(const sema::NameIndex& index, Span place) {
  const Meanings meanings(index, *place.file);
  const Tokens& tokens = meanings.tokens();
  std::vector<Completion> completions;
  if (!tokens.admitsName(place)) return completions;
  if (const auto word = tokens.wordAt(place)) place = tokens.span(*word).before();

  std::set<std::string_view> seen;
  for (const Meaning& meaning : meanings.possibleAt(place)) {
    Description description = describe(meaning);
    // Its name is offered as that of its type.
    if (description.role == Role::Constructor) continue;
    if (seen.insert(nameOf(meaning)).second) {
      completions.push_back({nameOf(meaning), std::move(description)});
    }
  }
  return completions;
}

}  // namespace simc::lsp
