#include "ast/checked.h"

#include "support/overloaded.h"

namespace simc::checked {

std::vector<Function*> allFunctions(const Program& program) {
  std::vector<Function*> all = program.functions;
  for (const ObjectType* type : program.types) {
    all.insert(all.end(), type->functions.begin(), type->functions.end());
  }
  return all;
}

Value startingValue(const Type& type) {
  if (type.kind == Kind::Float) return 0.0F;
  return type.kind == Kind::Enum ? 1 : 0;
}

std::optional<Value> literalValue(const Expr& expr) {
  if (const auto* literal = std::get_if<Literal>(&expr.node)) return literal->value;
  if (const auto* group = std::get_if<Group>(&expr.node)) return literalValue(*group->inner);
  if (const auto* convert = std::get_if<Convert>(&expr.node); convert && expr.type == kFloat) {
    const auto operand = literalValue(*convert->operand);
    if (operand) return static_cast<float>(std::get<std::int32_t>(*operand));
  }
  if (const auto* unary = std::get_if<Unary>(&expr.node); unary && unary->op == UnaryOp::Negate) {
    const auto operand = literalValue(*unary->operand);
    if (!operand) return std::nullopt;
    if (const auto* real = std::get_if<float>(&*operand)) return -*real;
    return static_cast<std::int32_t>(-std::int64_t{std::get<std::int32_t>(*operand)});
  }
  return std::nullopt;
}

Variable* rootOf(const Expr& place) {
  if (const auto* index = std::get_if<Index>(&place.node)) return rootOf(*index->array);
  const auto* read = std::get_if<Read>(&place.node);
  return read != nullptr ? read->variable : nullptr;
}

bool startsFromCurrent(const Expr& value) {
  if (const auto* convert = std::get_if<Convert>(&value.node)) {
    return startsFromCurrent(*convert->operand);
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
      [](const Index& node) { return List{node.array, node.index}; },
      [](const Group& node) { return List{node.inner}; },
      [](const Convert& node) { return List{node.operand}; },
      [](const Unary& node) { return List{node.operand}; },
      [](const Arithmetic& node) { return List{node.left, node.right}; },
      [](const Compare& node) { return List{node.left, node.right}; },
      [](const Logical& node) { return List{node.left, node.right}; },
      [](const Range& node) { return List{node.low, node.high}; },
      [](const Call& node) { return node.arguments; },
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

}  // namespace simc::checked
