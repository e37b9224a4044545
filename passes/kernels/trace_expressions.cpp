// This part of the tracer turns expressions into values. An operation that can fail, or that reads
// what `iterate` may change, is recorded in its place, and its result becomes a value.

#include <stdexcept>

#include <algorithm>

#include "ir/queries.h"
#include "passes/faults.h"
#include "passes/kernels/tracer.h"
#include "support/overloaded.h"

namespace simc::passes {
namespace {

using namespace ir;

// No local can hold a row of an array, so each use of one selects it anew, and could fail at that.
bool canFail(const Expr& operation) {
  const auto isCheckedRow = [](const Expr* it) {
    return it->type.isArray() && canFaultItself(*it);
  };
  return canFaultItself(operation) || std::ranges::any_of(operandsOf(operation), isCheckedRow);
}

}  // namespace

Tracer::Ref Tracer::value(const Expr* expr) {
  draft_.takeStep();
  const auto plain = [&] { return operation(*expr, valuesOf(operandsOf(*expr))); };
  const auto unreachable = []() -> Ref {
    throw std::logic_error("code that meets other objects has no kernel");
  };
  ++draft_.depth;
  // clang-format off
  const Ref result = std::visit(Overloaded{
      [&](const Literal& node) { return values_.literal(expr->type, node.value); },
      [&](const Read& node) { return value(node, *expr); },
      [&](const Current&) { return current_; },
      [&](const Group& node) { return value(node.inner); },
      [&](const Index&) { return plain(); },
      [&](const Convert&) { return plain(); },
      [&](const Unary&) { return plain(); },
      [&](const Arithmetic&) { return plain(); },
      [&](const Compare&) { return plain(); },
      [&](const AggregateValue&) { return plain(); },
      [&](const Logical& node) { return node.bothSides ? plain() : value(node, *expr); },
      [&](const Conditional& node) {
        return choose(value(node.condition), *expr, [&] { return value(node.yes); },
                      [&] { return value(node.no); });
      },
      [&](const Range& node) { return value(node, *expr); },
      [&](const Choice& node) { return value(node, *expr); },
      [&](const Call& node) { return value(node, *expr); },
      [&](const BuiltinCall& node) { return value(node, *expr); },
      [&](const Self&) { return unreachable(); },
      [&](const Member&) { return unreachable(); },
      [&](const ObjectCall&) { return unreachable(); },
      [&](const SpaceCall&) { return unreachable(); },
      [&](const Query&) { return unreachable(); },
  }, expr->node);
  // clang-format on
  --draft_.depth;
  return result;
}

Exprs Tracer::valuesOf(const Exprs& exprs) {
  Exprs all;
  for (const Expr* each : exprs) all.push_back(value(each));
  return all;
}

Tracer::Ref Tracer::value(const Read& node, const Expr& expr) {
  const Variable& variable = *node.variable;
  if (isInSlot(variable)) return at(slotOf_.at(&variable));
  if (const auto constant = surroundings_.constantValue(variable)) {
    return values_.literal(variable.type, *constant);
  }
  const Expr* place = placeOf(variable, expr.span);
  if (canChange(variable) && !variable.type.isArray()) return recorder_.load(place);
  return values_.read(rootOf(*place), surroundings_.variationOf(variable));
}

Tracer::Ref Tracer::value(const Logical& node, const Expr& expr) {
  const bool isOr = node.op == LogicalOp::Or;
  const Ref left = value(node.left);
  return choose(
      isOr ? values_.negation(left) : left, expr, [&] { return value(node.right); },
      [&] { return values_.boolean(isOr); });
}

Tracer::Ref Tracer::value(const Call& node, const Expr& expr) {
  if (!draft_.ambition.inlines || !surroundings_.canInline(*node.function)) return keep(expr);
  return inlineCall(*node.function, valuesOf(node.arguments));
}

Tracer::Ref Tracer::value(const BuiltinCall& node, const Expr& expr) {
  if (node.builtin == Builtin::Die || node.builtin == Builtin::Stop) {
    if (!recorder_.defers) return keep(expr);
    recorder_.defer(expr.span);
    return nullptr;
  }
  const Exprs arguments = valuesOf(node.arguments);
  if (node.builtin == Builtin::Bernoulli) return bernoulli(arguments[0], expr);
  if (infoOf(node.builtin).group == BuiltinGroup::Draw) {
    return keepDraw(onOperands(expr, arguments));
  }
  if (node.builtin == Builtin::Assert) {
    recorder_.check(values_.negation(arguments[0]), onOperands(expr, arguments));
    return nullptr;
  }
  if (node.builtin == Builtin::Length && as<Read>(arguments[0]) != nullptr) {
    const auto length = surroundings_.constantLength(*rootOf(*arguments[0]));
    if (length) return values_.literal(kInt, *length);
  }
  return operation(expr, arguments);
}

Tracer::Ref Tracer::operation(const Expr& shape, const Exprs& operands) {
  const Expr* here = onOperands(shape, operands);
  const bool readsElements = !shape.type.isArray() && !argumentsOf(&shape, Builtin::Length);
  const auto changes = [&](Ref it) { return it->type.isArray() && canChange(*rootOf(*it)); };
  if (readsElements && std::ranges::any_of(operands, changes)) {
    return canFail(*here) ? recorder_.pin(here) : recorder_.load(here);
  }
  const Ref result = values_.apply(shape, operands);
  if (!canFail(*result)) return result;
  if (!shape.type.isArray()) return recorder_.pinOnce(result, here);

  // Asking for a row's length checks its index here, before anything after it can fail.
  recorder_.pinOnce(values_.builtin(Builtin::Length, kInt, {result}),
                    build_.at(shape.span).expr(BuiltinCall{Builtin::Length, {here}}, kInt));
  return result;
}

Tracer::Ref Tracer::choose(Ref condition, const Expr& whole, const std::function<Ref()>& yes,
                           const std::function<Ref()>& no) {
  const Slot slot = recorder_.newSlot(values_.literal(whole.type, startingValue(whole.type)));
  const auto take = [&](const std::function<Ref()>& side) {
    const Ref taken = side();
    at(slot) = taken;
  };
  recorder_.branch(
      condition, whole.span, [&] { take(yes); }, [&] { take(no); });
  const Ref result = at(slot);
  recorder_.slots.resize(slot);
  return result;
}

// It stands where `shape` does, so it reports an error as that would.
const Expr* Tracer::onOperands(const Expr& shape, const Exprs& operands) const {
  Expr made{withOperands(shape.node, operands), shape.type, shape.span};
  made.checked = shape.checked && canOverflow(made);
  return build_.make(std::move(made));
}

}  // namespace simc::passes
