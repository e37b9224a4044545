// This file answers questions from an index. analyse.cpp makes one, beside the middle form.

#include "sema/name_index.h"

#include <algorithm>
#include <set>
#include <stdexcept>

namespace simc::sema {
namespace {

// A type can be named anywhere. Anything else must be defined above, or declared in this file.
bool isKnownAt(const Symbol& symbol, Span place) {
  return symbol.space == Space::Type ||
         std::ranges::any_of(symbol.declaredAt, [&](auto at) { return at.first == place.file; }) ||
         (symbol.isDefined() && readingPosition(symbol.name) < readingPosition(place));
}

}  // namespace

// A name can be mentioned twice, since some checks look at the same text again.
void NameIndex::bind(const std::vector<Mention>& mentions) {
  std::map<const SourceFile*, std::map<std::uint32_t, Occurrence>> byFile;
  for (const auto& [name, scope, space, declares] : mentions) {
    const Symbol* symbol = scopes_.inScope(scope, space, name.text());
    if (symbol == nullptr) continue;  // a type that the walk did not reach
    // A constructor's parameter is defined once more, for the defaults after it.
    const Span definition = symbol->name;
    const auto& others = byFile[definition.file];
    if (const auto first = others.find(definition.begin); first != others.end()) {
      symbol = first->second.symbol;
    }
    byFile[name.file].try_emplace(name.begin, Occurrence{name, symbol, declares});
  }
  for (const SourceFile& file : sources_) {
    for (const auto& [offset, occurrence] : byFile[&file]) {
      byPlace_.emplace(std::pair(&file, offset), occurrences_.size());
      occurrences_.push_back(occurrence);
    }
  }
}

const syntax::File& NameIndex::treeOf(const SourceFile& file) const {
  for (std::size_t i = 0; i < trees_.size(); ++i) {
    if (&sources_[i] == &file) return trees_[i];
  }
  throw std::logic_error("the file is not in this index");
}

const Occurrence* NameIndex::occurrenceAt(Span name) const {
  const auto found = byPlace_.find({name.file, name.begin});
  return found != byPlace_.end() ? &occurrences_[found->second] : nullptr;
}

std::vector<const Symbol*> NameIndex::visibleAt(Span place) const {
  const ScopeId here = scopes_.around(place);
  std::vector<const Symbol*> visible;
  for (const Symbol& symbol : scopes_.all()) {
    if (scopes_.encloses(symbol.scope, here) && isKnownAt(symbol, place))
      visible.push_back(&symbol);
  }
  std::ranges::stable_sort(visible, std::greater(), &Symbol::scope);
  std::set<std::pair<Space, std::string_view>> seen;
  std::erase_if(visible, [&](const Symbol* symbol) {
    return !seen.emplace(symbol->space, symbol->name.text()).second;
  });
  return visible;
}

std::vector<const Symbol*> NameIndex::membersOf(const ir::ObjectType& type) const {
  const Symbol* owner = scopes_.inScope(kProgramScope, Space::Type, type.name);
  std::vector<const Symbol*> members;
  if (owner == nullptr) return members;
  for (const Symbol& symbol : scopes_.all()) {
    if (symbol.scope == std::get<TypeEntity>(owner->entity).members) members.push_back(&symbol);
  }
  return members;
}

const ir::ObjectType* NameIndex::typeAround(Span place) const {
  const ScopeId here = scopes_.around(place);
  for (const Symbol& symbol : scopes_.all()) {
    const auto* entity = std::get_if<TypeEntity>(&symbol.entity);
    if (entity != nullptr && scopes_.encloses(entity->members, here)) return entity->type;
  }
  return nullptr;
}

}  // namespace simc::sema
