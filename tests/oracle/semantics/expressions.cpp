// This part of the interpreter evaluates expressions, and finds the places that they name.
#include <algorithm>
#include <cmath>

#include "support/overloaded.h"
#include "support/text.h"
#include "tests/oracle/semantics/distributions.h"
#include "tests/oracle/semantics/interpreter.h"
#include "tests/oracle/semantics/maths.h"
#include "tests/oracle/semantics/uniform_draws.h"

namespace simc::oracle {

using namespace ir;

Interpreter::Interpreter(World& world, Key key, int iteration, Object* self)
    : world_(world), self_(self), stream_(key, iteration), familyKey_(derive(key, iteration)) {}

Value Interpreter::evaluate(const Expr& expr) {
  if (--world_.fuel < 0) throw OutOfFuel{};
  world_.coverage.expressions.set(expr.node.index());
  const Value value = valueOfNode(expr);
  const bool isGone =
      expr.type.isObject() && asInt(value) != 0 && world_.object(asInt(value)).removed;
  return isGone ? 0 : value;
}

Value Interpreter::valueOfNode(const Expr& expr) {
  // clang-format off
  return std::visit(Overloaded{
      [&](const Literal& node) { return node.value; },
      [&](const Read&) { return *locate(expr).cells; },
      [&](const Index&) { return *locate(expr).cells; },
      [&](const Current&) { return current_; },
      [&](const Group& node) { return evaluate(*node.inner); },
      [&](const Convert& node) { return convert(evaluate(*node.operand), expr.type, at(expr.span)); },
      [&](const Unary& node) -> Value {
        if (node.op == UnaryOp::Not) return holds(*node.operand) ? 0 : 1;
        return negate(evaluate(*node.operand), at(expr.span));
      },
      [&](const Arithmetic& node) { return operate(node); },
      [&](const Compare& node) -> Value {
        const Value left = evaluate(*node.left);
        return compare(node.op, left, evaluate(*node.right)) ? 1 : 0;
      },
      [&](const Logical& node) -> Value {
        if (node.op == LogicalOp::And) return holds(*node.left) && holds(*node.right) ? 1 : 0;
        return holds(*node.left) || holds(*node.right) ? 1 : 0;
      },
      [&](const Conditional& node) { return evaluate(holds(*node.condition) ? *node.yes : *node.no); },
      [&](const Range& node) {
        const Value low = evaluate(*node.low);
        return drawBetween(low, evaluate(*node.high), stream_, node.at);
      },
      [&](const Choice& node) { return choose(node, expr.span); },
      [&](const Call& node) {
        if (node.object != nullptr) return callThrough(node, expr.span);
        return call(*node.function, pass(node.arguments, *node.function), expr.span);
      },
      [&](const BuiltinCall& node) { return callBuiltin(node, expr); },
      [&](const AggregateValue& node) { return use(*node.aggregate, expr); },
      [&](const Self&) { return Value(self_->number); },
      [&](const Member&) { return *locate(expr).cells; },
      [&](const ObjectCall& node) { return callOnObject(node); },
      [&](const SpaceCall& node) { return callOnSpace(node, expr); },
      [&](const Query& node) { return answer(node, expr); },
  }, expr.node);
  // clang-format on
}

Place Interpreter::locate(const Expr& place) {
  if (const auto* group = std::get_if<Group>(&place.node)) return locate(*group->inner);
  if (const auto* read = std::get_if<Read>(&place.node)) return lookUp(*read->variable, place.span);
  if (const auto* member = std::get_if<Member>(&place.node)) return locate(*member, place.span);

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

Value Interpreter::operate(const Arithmetic& node) {
  const Value left = evaluate(*node.left);
  const Value right = evaluate(*node.right);
  const Value result = calculate(node.op, left, right, at(node.at));

  // This finds `+=` and its kin on a float, also where the amount has made the formula wide.
  const auto* widening = std::get_if<Convert>(&node.left->node);
  const Expr& target = widening != nullptr ? *widening->operand : *node.left;
  const bool accumulates = std::holds_alternative<Current>(target.node) && target.type == kFloat &&
                           (node.op == ArithmeticOp::Add || node.op == ArithmeticOp::Subtract);
  if (world_.strict && accumulates && asDouble(right) != 0 && isFinite(left) &&
      static_cast<float>(asDouble(result)) == asDouble(left)) {
    throw Fault{FaultKind::LostAmount, node.at};
  }
  return result;
}

Value Interpreter::choose(const Choice& choice, Span where) {
  std::vector<Weight> weights;
  weights.reserve(choice.pairs.size());
  for (const Choice::Pair& pair : choice.pairs) {
    weights.push_back({evaluate(*pair.weight), pair.weight->span});
  }
  return evaluate(*choice.pairs[pick(weights, stream_, where)].value);
}

Value Interpreter::callBuiltin(const BuiltinCall& call, const Expr& whole) {
  world_.coverage.builtins.set(static_cast<std::size_t>(call.builtin));
  if (!call.arguments.empty() && call.arguments.back()->type.isWide())
    world_.coverage.wideBuiltins.set(static_cast<std::size_t>(call.builtin));
  switch (call.builtin) {
    case Builtin::Length: return locate(*call.arguments[0]).sizes[0];
    case Builtin::Id: return self_->id;
    case Builtin::Die: kill(*self_); return {};
    case Builtin::Stop: world_.stopping = true; return {};
    case Builtin::Assert:
      if (!holds(*call.arguments[0])) throw Fault{FaultKind::Assertion, whole.span};
      return {};
    case Builtin::Categorical:
    case Builtin::Softmax: {
      const std::span<const Value> weights = locate(*call.arguments[0]).values();
      const Value index = sample(call.builtin, weights, stream_, at(whole.span));
      return asInt(index) + (whole.type == kInt ? 0 : 1);
    }
    case Builtin::Lookup:
    case Builtin::Interpolate: {
      const Place keys = locate(*call.arguments[0]);
      const Place values = locate(*call.arguments[1]);
      return search(call.builtin, keys.values(), values.values(), evaluate(*call.arguments[2]),
                    whole.type, at(whole.span));
    }
    default: break;
  }
  std::vector<Value> arguments;
  arguments.reserve(call.arguments.size());
  for (const Expr* argument : call.arguments) arguments.push_back(evaluate(*argument));
  if (infoOf(call.builtin).group == BuiltinGroup::Maths) {
    return applyMaths(call.builtin, arguments, whole.type, at(whole.span));
  }
  return sample(call.builtin, arguments, stream_, at(whole.span));
}

Value Interpreter::use(const Aggregate& aggregate, const Expr& whole) const {
  const auto& outcome = world_.aggregates[aggregate.number];
  if (const auto* fault = std::get_if<Fault>(&outcome)) throw Fault(*fault);
  return convert(std::get<double>(outcome), whole.type, at(whole.span));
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
