// This file answers the questions of queries.h, each by a look at a node and those below it.

#include "ir/queries.h"

#include <algorithm>
#include <boost/container_hash/hash.hpp>
#include <limits>
#include <utility>

#include "support/overloaded.h"

namespace simc::ir {

namespace {

// What tells a node from others of its kind, apart from its type and its operands.
using Label = std::variant<std::monostate, Value, int, const void*, std::pair<int, const void*>>;

Label labelOf(const Expr& expr) {
  const auto code = [](auto op) { return Label(static_cast<int>(op)); };
  // clang-format off
  return std::visit(Overloaded{
      [](const Literal& node) { return Label(node.value); },
      [](const Read& node) { return Label(node.variable); },
      [](const Call& node) { return Label(node.function); },
      [](const AggregateValue& node) { return Label(node.aggregate); },
      [&](const Unary& node) { return code(node.op); },
      [&](const Arithmetic& node) { return code(node.op); },
      [&](const Compare& node) { return code(node.op); },
      [&](const Logical& node) { return code(static_cast<int>(node.op) + (node.bothSides ? 2 : 0)); },
      [&](const Conditional& node) { return code(node.bothSides); },
      [&](const BuiltinCall& node) { return code(node.builtin); },
      [&](const ObjectCall& node) { return code(node.op); },
      [](const Member& node) { return Label(node.field); },
      [](const SpaceCall& node) {
        return Label(std::pair<int, const void*>(static_cast<int>(node.op), node.space));
      },
      [](const Query& node) { return Label(node.set.member); },
      [](const Self&) { return Label(); },
      [](const Index&) { return Label(); },
      [](const Current&) { return Label(); },
      [](const Group&) { return Label(); },
      [](const Convert&) { return Label(); },
      [](const Range&) { return Label(); },
      [](const Choice&) { return Label(); },
  }, expr.node);
  // clang-format on
}

// The least whole number has no opposite, so what its negation does is left to the run.
std::optional<Value> negated(const Value& value) {
  const auto negate = []<typename Number>(Number it) -> std::optional<Value> {
    if (std::is_integral_v<Number> && it == std::numeric_limits<Number>::min()) return std::nullopt;
    return -it;
  };
  return std::visit(negate, value);
}

bool canOverflow(Builtin builtin, const Type& result) {
  using enum Builtin;
  constexpr std::array kUnbounded{Floor, Ceil,  Round, Sqrt,   Exp,       Log,   Log10,
                                  Expm1, Log1p, Logit, Normal, Lognormal, Gamma, Weibull};
  return builtin == Abs ? result.isWhole() : std::ranges::count(kUnbounded, builtin) > 0;
}

}  // namespace

std::vector<const Function*> allFunctions(const Program& program) {
  std::vector<const Function*> all = program.functions;
  for (const ObjectType* type : program.types) {
    all.insert(all.end(), type->functions.begin(), type->functions.end());
  }
  return all;
}

std::vector<const Function*> allIterates(const Program& program) {
  std::vector<const Function*> all;
  if (program.iterate != nullptr) all.push_back(program.iterate);
  for (const ObjectType* type : program.types) all.push_back(type->iterate);
  return all;
}

std::vector<std::variant<const Creation*, const Stmt*>> setupOf(const Program& program) {
  std::vector<std::variant<const Creation*, const Stmt*>> steps;
  std::size_t created = 0;
  for (const TopLevelCall& call : program.calls) {
    while (created < call.creationsBefore) steps.emplace_back(program.creations[created++]);
    steps.emplace_back(call.statement);
  }
  while (created < program.creations.size()) steps.emplace_back(program.creations[created++]);
  return steps;
}

int slotsOfParameters(const std::vector<const Variable*>& parameters) {
  int slots = 0;
  for (const Variable* each : parameters) {
    slots += each->isReference || (each->type.isNumber() && each->type.isWide()) ? 2 : 1;
  }
  return slots;
}

std::optional<Value> literalValue(const Expr& expr) {
  if (const auto* literal = std::get_if<Literal>(&expr.node)) return literal->value;
  if (const auto* group = std::get_if<Group>(&expr.node)) return literalValue(*group->inner);
  if (const auto* convert = std::get_if<Convert>(&expr.node); convert && !canOverflow(expr)) {
    if (const auto operand = literalValue(*convert->operand)) return valueOf(expr.type, *operand);
  }
  if (const auto* unary = std::get_if<Unary>(&expr.node); unary && unary->op == UnaryOp::Negate) {
    if (const auto operand = literalValue(*unary->operand)) return negated(*operand);
  }
  return std::nullopt;
}

const Expr& withoutBrackets(const Expr& expr) {
  const auto* group = std::get_if<Group>(&expr.node);
  return group != nullptr ? withoutBrackets(*group->inner) : expr;
}

const Variable* rootOf(const Expr& place) {
  if (const auto* index = std::get_if<Index>(&place.node)) return rootOf(*index->array);
  if (const auto* member = std::get_if<Member>(&place.node)) return member->field;
  const auto* read = std::get_if<Read>(&place.node);
  return read != nullptr ? read->variable : nullptr;
}

const Expr* objectOf(const Expr& place) {
  if (const auto* index = std::get_if<Index>(&place.node)) return objectOf(*index->array);
  const auto* member = std::get_if<Member>(&place.node);
  return member != nullptr ? member->object : nullptr;
}

bool startsFromCurrent(const Expr& value) {
  if (const auto* convert = std::get_if<Convert>(&value.node)) {
    return startsFromCurrent(*convert->operand);
  }
  if (const auto* call = std::get_if<BuiltinCall>(&value.node)) {
    return call->builtin == Builtin::Accumulate;
  }
  const auto* arithmetic = std::get_if<Arithmetic>(&value.node);
  return arithmetic != nullptr ? startsFromCurrent(*arithmetic->left)
                               : std::holds_alternative<Current>(value.node);
}

std::vector<const Expr*> operandsOf(const Expr& expr) {
  using List = std::vector<const Expr*>;
  // clang-format off
  return std::visit(Overloaded{
      [](const Literal&) { return List{}; },
      [](const Read&) { return List{}; },
      [](const Current&) { return List{}; },
      [](const AggregateValue&) { return List{}; },
      [](const Self&) { return List{}; },
      [](const Member& node) { return List{node.object}; },
      [](const ObjectCall& node) { return List{node.object}; },
      [](const SpaceCall& node) { return node.arguments; },
      [](const Query& node) {
        List operands = expressionsOf(node.set);
        if (node.term != nullptr) operands.push_back(node.term);
        return operands;
      },
      [](const Index& node) { return List{node.array, node.index}; },
      [](const Group& node) { return List{node.inner}; },
      [](const Convert& node) { return List{node.operand}; },
      [](const Unary& node) { return List{node.operand}; },
      [](const Arithmetic& node) { return List{node.left, node.right}; },
      [](const Compare& node) { return List{node.left, node.right}; },
      [](const Logical& node) { return List{node.left, node.right}; },
      [](const Conditional& node) { return List{node.condition, node.yes, node.no}; },
      [](const Range& node) { return List{node.low, node.high}; },
      [](const Call& node) {
        List operands = node.arguments;
        if (node.object != nullptr) operands.insert(operands.begin(), node.object);
        return operands;
      },
      [](const BuiltinCall& node) { return node.arguments; },
      [](const Choice& node) {
        List operands;
        for (const auto& pair : node.pairs) operands.push_back(pair.weight);
        for (const auto& pair : node.pairs) operands.push_back(pair.value);
        return operands;
      },
  }, expr.node);
  // clang-format on
}

Expr::Node withOperands(Expr::Node node, const std::vector<const Expr*>& operands) {
  auto next = operands.begin();
  const auto fill = [&](auto&... slots) { ((slots = *next++), ...); };
  // clang-format off
  std::visit(Overloaded{
      [](Literal&) {},
      [](Read&) {},
      [](Current&) {},
      [](AggregateValue&) {},
      [](Self&) {},
      [&](Member& it) { fill(it.object); },
      [&](ObjectCall& it) { fill(it.object); },
      [&](SpaceCall& it) { it.arguments = operands; },
      [&](Query& it) {
        for (auto& argument : it.set.arguments) fill(argument);
        if (it.set.condition != nullptr) fill(it.set.condition);
        if (it.term != nullptr) fill(it.term);
      },
      [&](Index& it) { fill(it.array, it.index); },
      [&](Group& it) { fill(it.inner); },
      [&](Convert& it) { fill(it.operand); },
      [&](Unary& it) { fill(it.operand); },
      [&](Arithmetic& it) { fill(it.left, it.right); },
      [&](Compare& it) { fill(it.left, it.right); },
      [&](Logical& it) { fill(it.left, it.right); },
      [&](Conditional& it) { fill(it.condition, it.yes, it.no); },
      [&](Range& it) { fill(it.low, it.high); },
      [&](Call& it) {
        if (it.object != nullptr) fill(it.object);
        it.arguments.assign(next, operands.end());
      },
      [&](BuiltinCall& it) { it.arguments = operands; },
      [&](Choice& it) {
        for (auto& pair : it.pairs) fill(pair.weight);
        for (auto& pair : it.pairs) fill(pair.value);
      },
  }, node);
  // clang-format on
  return node;
}

bool canOverflow(const Expr& expr) {
  const Type& type = expr.type;
  if (const auto* it = std::get_if<Arithmetic>(&expr.node)) {
    return it->op != ArithmeticOp::Remainder || type.isReal();
  }
  if (const auto* it = std::get_if<Convert>(&expr.node)) {
    const Type& from = it->operand->type;
    if (from.isReal() != type.isReal()) return from.isReal();
    return from.isWide() && !type.isWide();
  }
  if (const auto* it = std::get_if<BuiltinCall>(&expr.node)) return canOverflow(it->builtin, type);
  if (const auto* it = std::get_if<Query>(&expr.node)) {
    return it->kind == QueryKind::Sum && type.isWhole();
  }
  return std::holds_alternative<Unary>(expr.node) && type.isWhole() && !literalValue(expr);
}

bool mustBeChecked(const Expr& expr) {
  const auto* convert = std::get_if<Convert>(&expr.node);
  const bool fromLong = convert != nullptr && convert->operand->type == kLong;
  return (expr.type == kLong || fromLong) && canOverflow(expr);
}

std::vector<const Expr*> expressionsOf(const Fail& failure) {
  std::vector<const Expr*> all;
  for (const auto& part : failure.message) {
    if (const auto* value = std::get_if<const Expr*>(&part)) all.push_back(*value);
  }
  return all;
}

std::vector<const Expr*> expressionsOf(const Definition& definition) {
  std::vector<const Expr*> all = definition.sizes;
  if (definition.initialiser != nullptr) all.push_back(definition.initialiser);
  all.insert(all.end(), definition.list.begin(), definition.list.end());
  return all;
}

std::vector<const Expr*> expressionsOf(const Set& set) {
  std::vector<const Expr*> all = set.arguments;
  if (set.condition != nullptr) all.push_back(set.condition);
  return all;
}

bool sameOperation(const Expr& left, const Expr& right) {
  return left.node.index() == right.node.index() && left.type == right.type &&
         left.checked == right.checked && labelOf(left) == labelOf(right);
}

bool sameMeaning(const Expr& left, const Expr& right) {
  const Expr& one = withoutBrackets(left);
  const Expr& other = withoutBrackets(right);
  return sameOperation(one, other) &&
         std::ranges::equal(operandsOf(one), operandsOf(other),
                            [](const Expr* a, const Expr* b) { return sameMeaning(*a, *b); });
}

std::size_t hashOfMeaning(const Expr& expr) {
  const Expr& bare = withoutBrackets(expr);
  std::size_t hash = bare.node.index();
  boost::hash_combine(hash, labelOf(bare));
  for (const Expr* operand : operandsOf(bare)) boost::hash_combine(hash, hashOfMeaning(*operand));
  return hash;
}

}  // namespace simc::ir
