// This file follows a symbol from one program to another, through the text that they share.

#include "lsp/references.h"

#include <algorithm>
#include <set>
#include <utility>

#include "lsp/meanings.h"
#include "support/overloaded.h"

namespace simc::lsp {
namespace {

std::optional<Meaning> meaningAt(const sema::NameIndex& index, Span place) {
  const Meanings meanings(index, *place.file);
  const auto word = meanings.tokens().wordAt(place);
  return word ? meanings.of(*word) : std::nullopt;
}

// For a constructor, its type.
const sema::Symbol* subjectOf(const sema::NameIndex& index, const sema::Symbol& symbol) {
  const auto* function = std::get_if<ir::Function*>(&symbol.entity);
  const ir::ObjectType* owner = function != nullptr ? (*function)->owner : nullptr;
  if (owner == nullptr || owner->name != symbol.name.text()) return &symbol;
  return index.scopes().inScope(sema::kProgramScope, sema::Space::Type, owner->name);
}

// A set of places that means the same in every program.
class SharedPlaces {
 public:
  explicit SharedPlaces(const FileTree& files) : files_(files) {}

  // Tells whether it is new.
  bool add(Span span) { return places_.emplace(identityOf(span), span.begin).second; }
  bool has(Span span) { return places_.contains({identityOf(span), span.begin}); }

 private:
  const std::string& identityOf(Span span) {
    const auto [entry, isNew] = identities_.try_emplace(span.file);
    if (isNew) entry->second = files_.identityOf(span.file->path()).string();
    return entry->second;
  }

  const FileTree& files_;
  std::map<const SourceFile*, std::string> identities_;
  std::set<std::pair<std::string, std::uint32_t>> places_;
};

// All occurrences of the symbols that occur at any of those places.
std::vector<sema::Occurrence> occurrencesMeeting(const sema::NameIndex& index,
                                                 std::string_view name, SharedPlaces& places) {
  std::set<const sema::Symbol*> subjects;
  std::vector<sema::Occurrence> namesakes;
  for (const sema::Occurrence& it : index.occurrences()) {
    if (it.name.text() != name) continue;
    namesakes.push_back(it);
    if (places.has(it.name)) subjects.insert(subjectOf(index, *it.symbol));
  }
  std::erase_if(namesakes, [&](const sema::Occurrence& it) {
    return !subjects.contains(subjectOf(index, *it.symbol));
  });
  return namesakes;
}

}  // namespace

const sema::Symbol* symbolAt(const sema::NameIndex& index, Span place) {
  const std::optional<Meaning> meaning = meaningAt(index, place);
  const auto* symbol = meaning ? std::get_if<const sema::Symbol*>(&*meaning) : nullptr;
  return symbol != nullptr ? *symbol : nullptr;
}

Span definitionAt(const sema::NameIndex& index, Span place) {
  const std::optional<Meaning> meaning = meaningAt(index, place);
  if (!meaning) return {};
  return std::visit(Overloaded{[](const sema::Symbol* symbol) { return symbol->name; },
                               [](const Word*) { return Span{}; },
                               [](const UncheckedVariable& it) { return it.name; }},
                    *meaning);
}

std::optional<std::filesystem::path> linkAt(const sema::NameIndex& index, Span place) {
  for (const auto& [quoted, path] : index.links()) {
    if (quoted.file == place.file && quoted.begin <= place.begin && place.begin < quoted.end) {
      return path;
    }
  }
  return std::nullopt;
}

std::vector<sema::Occurrence> occurrencesOf(const sema::NameIndex& index,
                                            const sema::Symbol& symbol) {
  const sema::Symbol* subject = subjectOf(index, symbol);
  std::vector<sema::Occurrence> found;
  for (const sema::Occurrence& it : index.occurrences()) {
    if (subjectOf(index, *it.symbol) == subject) found.push_back(it);
  }
  return found;
}

std::vector<Uses> usesAcross(const Projects& projects, const sema::Symbol& symbol,
                             const FileTree& files) {
  SharedPlaces places(files);
  places.add(symbol.name);
  std::vector<Uses> uses;
  for (bool grew = true; std::exchange(grew, false);) {
    uses.clear();
    for (const auto& project : projects) {
      auto found = occurrencesMeeting(project->index(), symbol.name.text(), places);
      for (const sema::Occurrence& it : found) grew |= places.add(it.name);
      if (!found.empty()) uses.push_back({project, std::move(found)});
    }
  }
  return uses;
}

}  // namespace simc::lsp
