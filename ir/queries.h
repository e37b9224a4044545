// These are the small questions about the middle form that need no analysis, such as which nodes
// stand below a node. A walk that cares about few kinds of node builds on them.

#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "ir/program.h"

namespace simc::ir {

// Those outside types, then each type's.
std::vector<const Function*> allFunctions(const Program& program);

// The program's own, or each type's.
std::vector<const Function*> allIterates(const Program& program);

// The top level's creations and calls, in the order in which they run.
std::vector<std::variant<const Creation*, const Stmt*>> setupOf(const Program& program);

// What they count towards limits::kParameterSlots: two for a `&` or a wide number, and else one.
int slotsOfParameters(const std::vector<const Variable*>& parameters);

// The value of a literal, also under parentheses, a minus sign or a conversion that keeps it.
std::optional<Value> literalValue(const Expr& expr);

const Expr& withoutBrackets(const Expr& expr);

// The variable or field that a place is part of; null for any other expression.
const Variable* rootOf(const Expr& place);

// The reference through which a place is reached; null if there is none.
const Expr* objectOf(const Expr& place);

// Whether this is the value of a compound assignment.
bool startsFromCurrent(const Expr& value);

// The expressions directly below this one, in order of evaluation.
std::vector<const Expr*> operandsOf(const Expr& expr);

// The same node over other operands, which are given in that order.
Expr::Node withOperands(Expr::Node node, const std::vector<const Expr*>& operands);

// Whether the node's own operation can have a result that does not fit its type, so that it makes a
// difference whether it is checked. A checked `exp` also fails if it gives 1 for a number but 0.
bool canOverflow(const Expr& expr);

// Whether it could wrap or saturate a long, which no unchecked operation may.
bool mustBeChecked(const Expr& expr);

// The expressions of the message.
std::vector<const Expr*> expressionsOf(const Fail& failure);

// The sizes, and then the initialiser or the list.
std::vector<const Expr*> expressionsOf(const Definition& definition);

// The arguments of the source, and then the condition if there is one.
std::vector<const Expr*> expressionsOf(const Set& set);

// Whether the two nodes do the same, whatever their operands are.
bool sameOperation(const Expr& left, const Expr& right);

// Whether the two are the same operations on the same variables, wherever they were written.
bool sameMeaning(const Expr& left, const Expr& right);

// It is equal for expressions of the same meaning.
std::size_t hashOfMeaning(const Expr& expr);

}  // namespace simc::ir
