// This file evaluates constant expressions of ints as the JVM would.

#include "sema/constants.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace simc::sema {
namespace {

using namespace ir;

// Wide enough that nothing overflows before the result wraps.
std::optional<std::int32_t> apply(ArithmeticOp op, std::int64_t left, std::int64_t right) {
  using Int = std::numeric_limits<std::int32_t>;
  switch (op) {
    case ArithmeticOp::Add: return left + right;
    case ArithmeticOp::Subtract: return left - right;
    case ArithmeticOp::Multiply: return left * right;
    case ArithmeticOp::Divide: return right != 0 ? std::optional(left / right) : std::nullopt;
    case ArithmeticOp::Remainder: return right != 0 ? std::optional(left % right) : std::nullopt;
    case ArithmeticOp::Power: break;
  }
  return static_cast<std::int32_t>(
      std::clamp<double>(std::pow(left, right), Int::min(), Int::max()));
}

}  // namespace

void Constants::learn(const Definition& definition) {
  const Variable& variable = *definition.variable;
  if (!variable.isConst || variable.type != kInt || definition.initialiser == nullptr) return;
  if (const auto value = valueOf(*definition.initialiser)) values_[&variable] = *value;
}

std::optional<std::int32_t> Constants::valueOf(const Expr& expr) const {
  if (expr.type != kInt) return std::nullopt;
  if (const auto* literal = std::get_if<Literal>(&expr.node)) {
    return std::get<std::int32_t>(literal->value);
  }
  if (const auto* group = std::get_if<Group>(&expr.node)) return valueOf(*group->inner);
  if (const auto* read = std::get_if<Read>(&expr.node)) {
    const auto found = values_.find(read->variable);
    if (found != values_.end()) return found->second;
  } else if (const auto* negation = std::get_if<Unary>(&expr.node)) {
    const auto operand = valueOf(*negation->operand);
    if (operand) return apply(ArithmeticOp::Subtract, 0, *operand);
  } else if (const auto* arithmetic = std::get_if<Arithmetic>(&expr.node)) {
    const auto left = valueOf(*arithmetic->left);
    const auto right = valueOf(*arithmetic->right);
    if (left && right) return apply(arithmetic->op, *left, *right);
  }
  return std::nullopt;
}

}  // namespace simc::sema
