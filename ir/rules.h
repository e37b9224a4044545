// These are the typing rules of expressions: the half of the verifier that needs no walk over
// statements. Only verifier.cpp uses them.

#pragma once

#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "ir/program.h"

namespace simc::ir {

// Thrown at the first rule that does not hold.
struct BrokenRule {
  Span where;
  std::string rule;
};

inline void require(bool holds, Span where, std::string_view rule) {
  if (!holds) throw BrokenRule{where, std::string(rule)};
}

// What an expression may name.
struct Visible {
  std::unordered_set<const Variable*> variables;
  std::unordered_set<const Function*> functions;
  std::span<const Aggregate* const> aggregates;
  std::span<const ObjectType* const> types;
  const ObjectType* object = nullptr;

  bool lists(const ObjectType* type) const {
    return type != nullptr && static_cast<std::size_t>(type->number) < types.size() &&
           types[type->number] == type;
  }
};

// `current` is the type of the assignment's target, if this is an assigned value.
void checkExpression(const Expr* expr, Visible& visible, const Type* current = nullptr);

// Leaves the set's member visible, for the caller to remove.
void checkSet(const Set& set, Visible& visible, Span at);

void checkArguments(const Function& function, const std::vector<const Expr*>& arguments, Span at);

}  // namespace simc::ir
