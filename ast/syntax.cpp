// This file lists the operands of each kind of expression, for walks over the syntax tree, and
// reads a string.

#include "ast/syntax.h"

#include "support/overloaded.h"

namespace simc::syntax {

std::string unquoted(Span string) {
  return std::string(string.text().substr(1, string.text().size() - 2));
}

Exprs operandsOf(const Expr::Node& node) {
  // clang-format off
  return std::visit(Overloaded{
      [](const Skipped&) { return Exprs{}; },
      [](const Integer&) { return Exprs{}; },
      [](const Real&) { return Exprs{}; },
      [](const Boolean&) { return Exprs{}; },
      [](const Identifier&) { return Exprs{}; },
      [](const String&) { return Exprs{}; },
      [](const Member& it) { return Exprs{it.object}; },
      [](const Index& it) { return Exprs{it.array, it.index}; },
      [](const Group& it) { return Exprs{it.inner}; },
      [](const Unary& it) { return Exprs{it.operand}; },
      []<typename Op>(const Binary<Op>& it) { return Exprs{it.left, it.right}; },
      [](const Choice& it) { return it.operands; },
      [](const Call& it) { return it.arguments; },
      [](const MemberCall& it) {
        Exprs operands = it.call.arguments;
        operands.insert(operands.begin(), it.object);
        return operands;
      },
      [](const Set& it) {
        return it.condition != nullptr ? Exprs{it.source, it.condition} : Exprs{it.source};
      },
      [](const List& it) { return it.entries; },
  }, node);
  // clang-format on
}

}  // namespace simc::syntax
