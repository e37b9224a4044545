// This file says for each kind of expression whether it can fail, using what its literals show.

#include "passes/faults.h"

#include <algorithm>

#include "ir/queries.h"
#include "support/overloaded.h"

namespace simc::passes {
namespace {

using namespace ir;

bool canDivideByZero(const Arithmetic& node, const Type& type) {
  const bool divides = node.op == ArithmeticOp::Divide || node.op == ArithmeticOp::Remainder;
  const Value zero = startingValue(type);
  return divides && type.isWhole() && literalValue(*node.right).value_or(zero) == zero;
}

}  // namespace

bool canFaultItself(const Expr& expr) {
  if (expr.checked) return true;
  // clang-format off
  return std::visit(Overloaded{
      [&](const Index& node) {
        return node.index->type.kind != Kind::Enum && rootOf(expr)->storage != Storage::Buffer;
      },
      [&](const Arithmetic& node) { return canDivideByZero(node, expr.type); },
      [](const Range&) { return true; },
      [](const Choice&) { return true; },
      [](const BuiltinCall& node) {
        const BuiltinGroup group = infoOf(node.builtin).group;
        return group == BuiltinGroup::Special ? node.builtin == Builtin::Assert
                                              : group != BuiltinGroup::Maths && group != BuiltinGroup::InKernel;
      },
      [](const AggregateValue& node) {
        return node.aggregate->term != nullptr && canFault(*node.aggregate->term);
      },
      [](const Literal&) { return false; },
      [](const Read&) { return false; },
      [](const Current&) { return false; },
      [](const Group&) { return false; },
      [](const Convert&) { return false; },
      [](const Unary&) { return false; },
      [](const Compare&) { return false; },
      [](const Logical&) { return false; },
      [](const Conditional&) { return false; },
      [](const Self&) { return false; },
      [](const Call& node) { return node.object != nullptr; },
      [](const Member&) { return true; },
      [](const ObjectCall& node) { return node.op != ObjectOp::Alive; },
      [](const SpaceCall&) { return true; },
      [&](const Query& node) { return node.set.source != Source::All || canOverflow(expr); },
  }, expr.node);
  // clang-format on
}

bool canFault(const Expr& expr) {
  return canFaultItself(expr) ||
         std::ranges::any_of(operandsOf(expr), [](const Expr* each) { return canFault(*each); });
}

}  // namespace simc::passes
