// This file lists what is in scope, and follows a chain of members back to the name that starts it.

#include "lsp/meanings.h"

#include <set>

#include "support/limits.h"
#include "support/overloaded.h"

namespace simc::lsp {
namespace {

using lexer::TokenKind;

bool isFunction(const Meaning& meaning) {
  return std::visit(
      Overloaded{[](const sema::Symbol* symbol) { return symbol->space == sema::Space::Function; },
                 [](const Word* word) { return word->kind == WordKind::Function; },
                 [](const UncheckedVariable&) { return false; }},
      meaning);
}

// Through a reference, only fields and functions can be reached. An aggregate takes any value.
bool isReachable(const sema::Symbol& member, bool throughType) {
  if (throughType) return member.space == sema::Space::Value;
  if (const auto* variable = std::get_if<ir::Variable*>(&member.entity)) {
    return !(*variable)->isShared();
  }
  const auto* function = std::get_if<ir::Function*>(&member.entity);
  return function != nullptr && (*function)->name != (*function)->owner->name;
}

}  // namespace

std::string_view nameOf(const Meaning& meaning) {
  return std::visit(Overloaded{[](const sema::Symbol* symbol) { return symbol->name.text(); },
                               [](const Word* word) { return word->name; },
                               [](const UncheckedVariable& it) { return it.name.text(); }},
                    meaning);
}

std::optional<Meaning> Meanings::of(Tokens::At word, int dots) const {
  const Span span = tokens_.span(word);
  if (const sema::Occurrence* known = index_.occurrenceAt(span)) return known->symbol;
  const bool isCalled =
      tokens_.kind(word) == TokenKind::Name && tokens_.kind(word + 1) == TokenKind::OpenParen;
  std::optional<Meaning> type;  // `create 1 of Person(` looks like a call
  for (const Meaning& meaning : possibleAt(span, dots)) {
    if (nameOf(meaning) != span.text()) continue;
    const auto* symbol = std::get_if<const sema::Symbol*>(&meaning);
    if (index_.complete() && !std::holds_alternative<const Word*>(meaning)) continue;
    if (isFunction(meaning) == isCalled) return meaning;
    if (symbol != nullptr && (*symbol)->space == sema::Space::Type) type = meaning;
  }
  return type;
}

std::vector<Meaning> Meanings::possibleAt(Span place, int dots) const {
  const Tokens::At next = tokens_.from(place);
  if (tokens_.kind(next - 1) == TokenKind::Dot) {
    return membersOf(receiverEndingAt(next - 2, dots + 1));
  }
  std::vector<Meaning> meanings;
  addFromStatement(next, meanings);
  for (const sema::Symbol* symbol : index_.visibleAt(place)) meanings.emplace_back(symbol);
  for (const Word& word : vocabulary()) {
    if (word.follows.empty()) meanings.emplace_back(&word);
  }
  return meanings;
}

std::vector<Meaning> Meanings::membersOf(const Receiver& receiver) const {
  std::vector<Meaning> members;
  if (receiver.type.object != nullptr) {
    for (const sema::Symbol* member : index_.membersOf(*receiver.type.object)) {
      if (isReachable(*member, receiver.isTypeItself)) members.emplace_back(member);
    }
  }
  for (const Word& word : vocabulary()) {
    if (!receiver.isTypeItself && word.isMemberOf(receiver.type)) members.emplace_back(&word);
  }
  return members;
}

// `(Person p :` and `(int i =` define a variable, and `Person.` brings in that type's enumerands.
void Meanings::addFromStatement(Tokens::At next, std::vector<Meaning>& meanings) const {
  using enum TokenKind;
  const Tokens::At first = tokens_.startOfStatement(next);
  std::set<const ir::ObjectType*> measured;
  for (Tokens::At at = next - 1; at >= first; --at) {
    if (tokens_.kind(at) != Name) continue;
    const Span name = tokens_.span(at);
    const TokenKind after = tokens_.kind(at + 1);
    if (tokens_.kind(at - 2) == OpenParen && tokens_.wordAt(tokens_.span(at - 1)) == at - 1 &&
        (after == Colon || after == Assign) && index_.occurrenceAt(name) == nullptr) {
      meanings.emplace_back(UncheckedVariable{tokens_.span(at - 1), name});
    }
    const ir::ObjectType* type = after == Dot ? referenceToTypeNamed(name).object : nullptr;
    if (type == nullptr || !measured.insert(type).second) continue;
    for (const sema::Symbol* member : index_.membersOf(*type)) {
      if (std::holds_alternative<sema::Enumerand>(member->entity)) meanings.emplace_back(member);
    }
  }
}

Meanings::Receiver Meanings::receiverEndingAt(Tokens::At last, int dots) const {
  while (tokens_.kind(last) == TokenKind::CloseBracket) last = tokens_.opener(last) - 1;
  if (tokens_.kind(last) == TokenKind::CloseParen) last = tokens_.opener(last) - 1;
  if (tokens_.kind(last) != TokenKind::Name || dots > limits::kNesting) return {};
  const std::optional<Meaning> meaning = of(last, dots);
  if (!meaning) return {};

  const auto ofSymbol =
      Overloaded{[](const ir::Variable* variable) { return Receiver{variable->type.scalar()}; },
                 [](const ir::Function* function) { return Receiver{function->result}; },
                 [](const sema::TypeEntity& entity) {
                   return Receiver{ir::referenceTo(entity.type), true};
                 },
                 [](const sema::Enumerand&) { return Receiver{}; },
                 [](const ir::Enum*) { return Receiver{}; }};
  const auto ofWord = [&](const Word* word) -> Receiver {
    const std::string_view name = word->name;
    if (name == "pick" || name == "first" || name == "least" || name == "most") {
      return {referenceToTypeNamed(tokens_.span(last + 2))};
    }
    const ir::ObjectType* own = name == "self" ? index_.typeAround(tokens_.span(last)) : nullptr;
    return {own != nullptr ? ir::referenceTo(own) : ir::kError};
  };
  return std::visit(
      Overloaded{
          [&](const sema::Symbol* symbol) { return std::visit(ofSymbol, symbol->entity); }, ofWord,
          [&](const UncheckedVariable& it) { return Receiver{referenceToTypeNamed(it.type)}; }},
      *meaning);
}

ir::Type Meanings::referenceToTypeNamed(Span name) const {
  const sema::Symbol* symbol =
      index_.scopes().inScope(sema::kProgramScope, sema::Space::Type, name.text());
  return symbol != nullptr ? ir::referenceTo(std::get<sema::TypeEntity>(symbol->entity).type)
                           : ir::kError;
}

}  // namespace simc::lsp
