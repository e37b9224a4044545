// This file keeps all scopes in one hash table, and searches it from the inside out.

#include "sema/scopes.h"

#include <algorithm>

namespace simc::sema {
namespace {

bool canSee(const Symbol& symbol, Moment moment, const SourceFile* file) {
  return symbol.definedAt <= moment ||
         std::any_of(symbol.declaredAt.begin(), symbol.declaredAt.end(),
                     [&](const auto& each) { return each.first == file && each.second <= moment; });
}

// Text that breaks off without its last bracket or semicolon also covers the place just after it.
bool covers(Span extent, Span place) {
  if (extent.file != place.file || place.begin < extent.begin) return false;
  if (place.begin != extent.end) return place.begin < extent.end;
  const std::string_view text = extent.text();
  return !text.ends_with('}') && !text.ends_with(')') && !text.ends_with(';');
}

}  // namespace

std::size_t Scopes::Hash::operator()(const Key& key) const {
  return std::hash<std::string_view>()(key.name) + std::size_t{key.scope} * 4 +
         static_cast<std::size_t>(key.space);
}

ScopeId Scopes::open(ScopeId parent, Span extent) {
  extents_.push_back(extent);
  parents_.push_back(parent);
  return static_cast<ScopeId>(parents_.size() - 1);
}

Symbol& Scopes::add(const Symbol& symbol) {
  Symbol& added = symbols_.emplace_back(symbol);
  index_[{added.scope, added.space, added.name.text()}] = &added;
  return added;
}

Symbol* Scopes::inScope(ScopeId scope, Space space, std::string_view name) const {
  const auto found = index_.find({scope, space, name});
  return found != index_.end() ? found->second : nullptr;
}

Symbol* Scopes::visible(Viewpoint view, Space space, Span use) const {
  for (ScopeId scope = view.scope;; scope = parents_[scope]) {
    Symbol* symbol = inScope(scope, space, use.text());
    if (symbol != nullptr && canSee(*symbol, view.moment, use.file)) return symbol;
    if (scope == kProgramScope) return nullptr;
  }
}

bool Scopes::encloses(ScopeId outer, ScopeId inner) const {
  while (inner > outer) inner = parents_[inner];
  return inner == outer;
}

// An inner scope is opened after those around it, so the last that fits is the innermost.
ScopeId Scopes::around(Span place) const {
  auto scope = static_cast<ScopeId>(extents_.size() - 1);
  while (scope != kProgramScope && !covers(extents_[scope], place)) --scope;
  return scope;
}

}  // namespace simc::sema
