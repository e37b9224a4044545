// This file has the arithmetic, the comparisons and the conversions of literals.

#include "passes/kernels/folding.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "ir/queries.h"

namespace simc::passes {
namespace {

using namespace ir;

template <typename Number>
std::optional<Value> ifOrdinary(Number real) {
  if (!std::isfinite(real) || (real == 0 && std::signbit(real))) return std::nullopt;
  return real;
}

template <std::floating_point Number>
std::optional<Value> calculate(ArithmeticOp op, Number a, Number b) {
  switch (op) {
    case ArithmeticOp::Add: return ifOrdinary(a + b);
    case ArithmeticOp::Subtract: return ifOrdinary(a - b);
    case ArithmeticOp::Multiply: return ifOrdinary(a * b);
    case ArithmeticOp::Divide: return b != 0 ? ifOrdinary(a / b) : std::nullopt;
    case ArithmeticOp::Remainder:
    case ArithmeticOp::Power: break;
  }
  return std::nullopt;
}

template <std::integral Number>
std::optional<Value> calculate(ArithmeticOp op, Number a, Number b) {
  Number result = 0;
  const auto unless = [&](bool lost) { return lost ? std::nullopt : std::optional<Value>(result); };
  switch (op) {
    case ArithmeticOp::Add: return unless(__builtin_add_overflow(a, b, &result));
    case ArithmeticOp::Subtract: return unless(__builtin_sub_overflow(a, b, &result));
    case ArithmeticOp::Multiply: return unless(__builtin_mul_overflow(a, b, &result));
    case ArithmeticOp::Divide: return b > 0 ? std::optional<Value>(a / b) : std::nullopt;
    case ArithmeticOp::Remainder: return b > 0 ? std::optional<Value>(a % b) : std::nullopt;
    case ArithmeticOp::Power: break;
  }
  return std::nullopt;
}

// The two hold the same kind of number.
bool holds(CompareOp op, const Value& a, const Value& b) {
  switch (op) {
    case CompareOp::Equal: return a == b;
    case CompareOp::NotEqual: return a != b;
    case CompareOp::Less: return a < b;
    case CompareOp::Greater: return a > b;
    case CompareOp::LessEqual: return a <= b;
    case CompareOp::GreaterEqual: return a >= b;
  }
  return false;
}

}  // namespace

std::optional<Value> fold(const Expr& operation) {
  std::vector<Value> operands;
  for (const Expr* operand : operandsOf(operation)) {
    const auto* literal = std::get_if<Literal>(&operand->node);
    if (literal == nullptr) return std::nullopt;
    operands.push_back(literal->value);
  }
  if (const auto* it = std::get_if<Arithmetic>(&operation.node)) {
    return std::visit([&]<typename Number>(
                          Number a) { return calculate(it->op, a, std::get<Number>(operands[1])); },
                      operands[0]);
  }
  if (const auto* it = std::get_if<Compare>(&operation.node)) {
    return holds(it->op, operands[0], operands[1]) ? 1 : 0;
  }
  if (const auto* it = std::get_if<Unary>(&operation.node)) {
    if (it->op == UnaryOp::Not) return operands[0] == Value(0) ? 1 : 0;
    if (operation.type.isReal() && toDouble(operands[0]) == 0) return std::nullopt;
  }
  return operands.empty() ? std::nullopt : literalValue(operation);
}

}  // namespace simc::passes
