// This half of the interpreter evaluates expressions, and finds the places that they name.
#include <algorithm>
#include <cmath>

#include "support/overloaded.h"
#include "support/text.h"
#include "tests/oracle/semantics/distributions.h"
#include "tests/oracle/semantics/interpreter.h"
#include "tests/oracle/semantics/numbers.h"

namespace simc::oracle {

using namespace ir;

Interpreter::Interpreter(World& world, Key key, int iteration, Object* self)
    : world_(world), self_(self), stream_(key, iteration), familyKey_(derive(key, iteration)) {}

Value Interpreter::evaluate(const Expr& expr) {
  if (--world_.fuel < 0) throw OutOfFuel{};
  world_.coverage.expressions.set(expr.node.index());
  // clang-format off
  return std::visit(Overloaded{
      [&](const Literal& node) { return node.value; },
      [&](const Read&) { return *locate(expr).cells; },
      [&](const Index&) { return *locate(expr).cells; },
      [&](const Current&) { return current_; },
      [&](const Group& node) { return evaluate(*node.inner); },
      [&](const Convert& node) -> Value {
        const double operand = asDouble(evaluate(*node.operand));
        if (expr.type == kInt) return truncate(operand);
        return static_cast<float>(operand);
      },
      [&](const Unary& node) -> Value {
        if (node.op == UnaryOp::Not) return holds(*node.operand) ? 0 : 1;
        return negate(evaluate(*node.operand));
      },
      [&](const Arithmetic& node) {
        const Value left = evaluate(*node.left);
        return calculate(node.op, left, evaluate(*node.right), node.at);
      },
      [&](const Compare& node) -> Value {
        const Value left = evaluate(*node.left);
        return compare(node.op, left, evaluate(*node.right)) ? 1 : 0;
      },
      [&](const Logical& node) -> Value {
        if (node.op == LogicalOp::And) return holds(*node.left) && holds(*node.right) ? 1 : 0;
        return holds(*node.left) || holds(*node.right) ? 1 : 0;
      },
      [&](const Conditional& node) { return evaluate(holds(*node.condition) ? *node.yes : *node.no); },
      [&](const Range& node) { return draw(node); },
      [&](const Choice& node) { return choose(node, expr.span); },
      [&](const Call& node) {
        return call(*node.function, pass(node.arguments, *node.function), expr.span);
      },
      [&](const BuiltinCall& node) { return callBuiltin(node, expr); },
      [&](const AggregateValue& node) { return use(*node.aggregate); },
  }, expr.node);
  // clang-format on
}

Place Interpreter::locate(const Expr& place) {
  if (const auto* group = std::get_if<Group>(&place.node)) return locate(*group->inner);
  if (const auto* read = std::get_if<Read>(&place.node)) return lookUp(*read->variable, place.span);

  const auto& node = std::get<Index>(place.node);
  const Place array = locate(*node.array);
  const std::int64_t index = asInt(evaluate(*node.index)) - (node.index->type == kInt ? 0 : 1);
  const auto [size, stride] = array.sizes;
  if (index < 0 || index >= size) {
    throw Fault{FaultKind::Index, place.span, {concat(index), concat(size)}};
  }
  return {array.cells + index * stride, {stride, 1}, array.shared};
}

Place Interpreter::lookUp(const Variable& variable, Span where) {
  const Environment& home = variable.isShared()                  ? world_.shared
                            : variable.storage == Storage::Field ? self_->fields
                                                                 : frame_->variables;
  const Place* place = home.find(variable);
  if (place == nullptr) throw Fault{FaultKind::UndefinedArray, where, {variable.name}};
  return *place;
}

Value Interpreter::draw(const Range& range) {
  const Value low = evaluate(*range.low);
  const Value high = evaluate(*range.high);
  if (compare(CompareOp::Greater, low, high)) throw Fault{FaultKind::Range, range.at};
  if (range.low->type == kInt) return stream_.between(asInt(low), asInt(high));
  const float width = asFloat(high) - asFloat(low);
  if (!std::isfinite(width)) throw Fault{FaultKind::Range, range.at};
  return asFloat(low) + width * stream_.nextFloat();
}

Value Interpreter::choose(const Choice& choice, Span where) {
  std::vector<float> sums;
  float total = 0;
  for (const Choice::Pair& pair : choice.pairs) {
    const float weight = asFloat(evaluate(*pair.weight));
    if (weight < 0 || !std::isfinite(weight)) throw Fault{FaultKind::Weight, pair.weight->span};
    sums.push_back(total += weight);
  }
  if (total == 0 || !std::isfinite(total)) throw Fault{FaultKind::TotalWeight, where};
  const float point = std::min(total * stream_.nextFloat(), std::nextafter(total, 0.0F));
  const auto picked = std::upper_bound(sums.begin(), sums.end(), point) - sums.begin();
  return evaluate(*choice.pairs[picked].value);
}

Value Interpreter::callBuiltin(const BuiltinCall& call, const Expr& whole) {
  world_.coverage.builtins.set(static_cast<std::size_t>(call.builtin));
  switch (call.builtin) {
    case Builtin::Length: return locate(*call.arguments[0]).sizes[0];
    case Builtin::Id: return self_->id;
    case Builtin::Die: self_->dying = true; return {};
    case Builtin::Stop: world_.stopping = true; return {};
    case Builtin::Assert:
      if (!holds(*call.arguments[0])) throw Fault{FaultKind::Assertion, whole.span};
      return {};
    case Builtin::Categorical: {
      const std::span<const Value> weights = locate(*call.arguments[0]).values();
      const Value index = sample(call.builtin, weights, stream_, whole.span);
      return asInt(index) + (whole.type == kInt ? 0 : 1);
    }
    default: break;
  }
  std::vector<Value> arguments;
  arguments.reserve(call.arguments.size());
  for (const Expr* argument : call.arguments) arguments.push_back(evaluate(*argument));
  if (infoOf(call.builtin).group == BuiltinGroup::Maths) return applyMaths(call.builtin, arguments);
  return sample(call.builtin, arguments, stream_, whole.span);
}

Value Interpreter::use(const Aggregate& aggregate) const {
  const auto& outcome = world_.aggregates[aggregate.number];
  if (const auto* fault = std::get_if<Fault>(&outcome)) throw Fault(*fault);
  return std::get<Value>(outcome);
}

std::vector<Argument> Interpreter::pass(const std::vector<const Expr*>& arguments,
                                        const Function& callee) {
  std::vector<Argument> passed;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Variable& parameter = *callee.parameters[i];
    if (parameter.isReference || parameter.type.isArray()) {
      passed.emplace_back(locate(*arguments[i]));
    } else {
      passed.emplace_back(evaluate(*arguments[i]));
    }
  }
  return passed;
}

}  // namespace simc::oracle
