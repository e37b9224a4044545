// This file works out each whole result exactly, and then lets it wrap, saturate or stop the run.
#include "tests/oracle/semantics/numbers.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

#include "tests/oracle/semantics/elementary.h"
#include "tests/oracle/semantics/fault.h"

namespace simc::oracle {
namespace {

// It stands for every number that is too large for a long.
constexpr Exact kBeyond = (Exact{1} << 63) + 1;

enum class Excess { Wraps, Saturates, Stops };

Value wholeResult(Exact result, bool wide, Excess excess, Site site) {
  const Exact limit = Exact{1} << (wide ? 63 : 31);
  const Exact nearest = std::clamp(result, -limit, limit - 1);
  if (nearest != result && (wide || site.strict || excess == Excess::Stops)) {
    throw Fault{FaultKind::Overflow, site.where};
  }
  if (wide) return static_cast<std::int64_t>(result);
  return static_cast<std::int32_t>(excess == Excess::Wraps ? result : nearest);
}

// A negative exponent gives a fraction, which is cut towards zero. With a base of 0 it is infinite.
Exact wholePower(Exact base, Exact exponent) {
  if (exponent == 0 || base == 1) return 1;
  if (base == -1) return exponent % 2 == 0 ? 1 : -1;
  if (base == 0) return exponent < 0 ? kBeyond : 0;
  if (exponent < 0) return 0;
  Exact result = 1;
  for (Exact left = std::min<Exact>(exponent, 64 + exponent % 2); left > 0; --left) {
    result = std::clamp(result * base, -kBeyond, kBeyond);
  }
  return result;
}

Exact onWholes(ArithmeticOp op, Exact a, Exact b, Span where) {
  if (b == 0 && (op == ArithmeticOp::Divide || op == ArithmeticOp::Remainder)) {
    throw Fault{FaultKind::DivisionByZero, where};
  }
  switch (op) {
    case ArithmeticOp::Add: return a + b;
    case ArithmeticOp::Subtract: return a - b;
    case ArithmeticOp::Multiply: return a * b;
    case ArithmeticOp::Divide: return a / b;
    case ArithmeticOp::Remainder: return a % b;
    case ArithmeticOp::Power: break;
  }
  return wholePower(a, b);
}

template <typename Real>
double onReals(ArithmeticOp op, Real a, Real b) {
  switch (op) {
    case ArithmeticOp::Add: return a + b;
    case ArithmeticOp::Subtract: return a - b;
    case ArithmeticOp::Multiply: return a * b;
    case ArithmeticOp::Divide: return a / b;
    case ArithmeticOp::Remainder: return std::fmod(a, b);
    case ArithmeticOp::Power: break;
  }
  return Functions(isWide(a)).pow(a, b);
}

}  // namespace

Value realResult(double result, bool wide, std::span<const Value> operands, Site site) {
  const Value rounded = wide ? Value(result) : Value(static_cast<float>(result));
  if (site.strict && !isFinite(rounded) && std::ranges::all_of(operands, isFinite)) {
    throw Fault{FaultKind::NotFinite, site.where};
  }
  return rounded;
}

Value calculate(ArithmeticOp op, Value left, Value right, Site site) {
  const bool wide = isWide(left);
  if (!isReal(left)) {
    if (op == ArithmeticOp::Power && (wide || site.strict) && exactly(left) == 0 &&
        exactly(right) < 0) {
      throw Fault{FaultKind::DivisionByZero, site.where};
    }
    return wholeResult(onWholes(op, exactly(left), exactly(right), site.where), wide,
                       op == ArithmeticOp::Power ? Excess::Saturates : Excess::Wraps, site);
  }
  const double result = wide ? onReals(op, asDouble(left), asDouble(right))
                             : onReals(op, asFloat(left), asFloat(right));
  return realResult(result, wide, std::array{left, right}, site);
}

bool compare(CompareOp op, Value left, Value right) {
  if (left.index() != right.index()) throw std::logic_error("a conversion is missing");
  switch (op) {
    case CompareOp::Equal: return left == right;
    case CompareOp::NotEqual: return left != right;
    case CompareOp::Less: return left < right;
    case CompareOp::Greater: return left > right;
    case CompareOp::LessEqual: return left <= right;
    case CompareOp::GreaterEqual: break;
  }
  return left >= right;
}

Value negate(Value operand, Site site) {
  if (isReal(operand)) return realResult(-asDouble(operand), isWide(operand), {}, {});
  return wholeResult(-exactly(operand), isWide(operand), Excess::Wraps, site);
}

Value convert(Value operand, const ir::Type& type, Site site) {
  const double x = asDouble(operand);
  if (type.isReal()) return realResult(x, type.isWide(), {&operand, 1}, site);
  if (!isReal(operand)) return wholeResult(exactly(operand), type.isWide(), Excess::Stops, site);
  if (std::isnan(x) && !type.isWide() && !site.strict) return 0;
  const Exact cut = std::isnan(x) ? kBeyond : static_cast<Exact>(std::clamp(x, -0x1p64, 0x1p64));
  return wholeResult(cut, type.isWide(), Excess::Saturates, site);
}

}  // namespace simc::oracle
