// This file works out narrow constant expressions in 64 bits, to see what 32 will lose.

#include "sema/advice.h"

#include <cmath>
#include <limits>

#include "ir/queries.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

// Below this, more than half of a float's 24 bits cancel in 1 - exp(x).
constexpr double kSmallExponent = 0x1p-12;

double calculate(ArithmeticOp op, double left, double right) {
  switch (op) {
    case ArithmeticOp::Add: return left + right;
    case ArithmeticOp::Subtract: return left - right;
    case ArithmeticOp::Multiply: return left * right;
    case ArithmeticOp::Divide: return left / right;
    case ArithmeticOp::Remainder: return std::fmod(left, right);
    case ArithmeticOp::Power: break;
  }
  return std::pow(left, right);
}

}  // namespace

void ConstantAdvice::notice(const Expr& expr) {
  if (!expr.type.isNumber() || expr.type.isWide()) return;
  const auto* it = std::get_if<Arithmetic>(&expr.node);
  if (it != nullptr && it->op == ArithmeticOp::Subtract) {
    checkCancellation(expr, *it->left, *it->right);
    checkCancellation(expr, *it->right, *it->left);
  }

  std::optional<double> value = workOut(expr);
  if (!value || !std::isfinite(*value)) return;
  if (expr.type.isWhole()) value = std::trunc(*value);
  using Int = std::numeric_limits<std::int32_t>;
  if (expr.type.isReal() || (*value >= Int::min() && *value <= Int::max())) {
    values_[&expr] = *value;
  } else if (it != nullptr) {
    diagnostics_.report(Problem::ConstantWraps, expr.span,
                        concat("the result does not fit in an int, and ",
                               it->op == ArithmeticOp::Power ? "saturates" : "wraps around",
                               "; keep it in a long, and the whole formula has 64 bits"));
  }
}

void ConstantAdvice::learn(const Definition& definition) {
  const Variable& variable = *definition.variable;
  if (!variable.isConst || !variable.type.isNumber() || definition.initialiser == nullptr) return;
  if (const auto value = valueOf(*definition.initialiser)) values_[&variable] = *value;
}

std::optional<double> ConstantAdvice::valueOf(const Expr& expr) const {
  const Expr& bare = withoutBrackets(expr);
  if (!bare.type.isNumber()) return std::nullopt;
  if (const auto* literal = std::get_if<Literal>(&bare.node)) return toDouble(literal->value);
  const auto* read = std::get_if<Read>(&bare.node);
  const auto found = read != nullptr ? values_.find(read->variable) : values_.find(&bare);
  return found != values_.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<double> ConstantAdvice::workOut(const Expr& expr) const {
  if (const auto* it = std::get_if<Convert>(&expr.node)) return valueOf(*it->operand);
  if (const auto* it = std::get_if<Unary>(&expr.node)) {
    if (const auto operand = valueOf(*it->operand)) return -*operand;
  }
  if (const auto* it = std::get_if<Arithmetic>(&expr.node)) {
    const auto left = valueOf(*it->left);
    const auto right = valueOf(*it->right);
    if (left && right) return calculate(it->op, *left, *right);
  }
  return std::nullopt;
}

void ConstantAdvice::checkCancellation(const Expr& whole, const Expr& one,
                                       const Expr& power) const {
  const auto* call = std::get_if<BuiltinCall>(&withoutBrackets(power).node);
  if (call == nullptr || call->builtin != Builtin::Exp || valueOf(one) != 1.0) return;
  const double exponent = std::abs(valueOf(*call->arguments[0]).value_or(0));
  if (exponent == 0 || exponent >= kSmallExponent) return;
  diagnostics_.report(
      Problem::LostDigits, whole.span,
      concat("in a float, this difference loses most of its digits; write ",
             one.span.begin < power.span.begin ? "-" : "", "expm1(...), or keep it in a double"));
}

}  // namespace simc::sema
