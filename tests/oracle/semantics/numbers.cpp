// This file spells out the cases in which Java's numbers differ from C++'s, such as overflow, NaN
// and the layout of decimals.
#include "tests/oracle/semantics/numbers.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <stdexcept>

#include "support/text.h"
#include "tests/oracle/semantics/fault.h"

namespace simc::oracle {
namespace {

// Unlike C, Java makes no exception for a base of 1.
double power(double base, double exponent) {
  if (std::abs(base) == 1 && !std::isfinite(exponent)) return std::nan("");
  return std::pow(base, exponent);
}

// Exact in 64 bits; the caller wraps it.
std::int64_t onInts(ArithmeticOp op, std::int64_t a, std::int64_t b, Span where) {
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
  return truncate(power(static_cast<double>(a), static_cast<double>(b)));
}

float onFloats(ArithmeticOp op, float a, float b) {
  switch (op) {
    case ArithmeticOp::Add: return a + b;
    case ArithmeticOp::Subtract: return a - b;
    case ArithmeticOp::Multiply: return a * b;
    case ArithmeticOp::Divide: return a / b;
    case ArithmeticOp::Remainder: return std::fmod(a, b);
    case ArithmeticOp::Power: break;
  }
  return static_cast<float>(power(a, b));
}

// For min and max, NaN wins and -0.0 is less than 0.0.
Value extreme(Value a, Value b, bool least) {
  const double x = asDouble(a);
  const double y = asDouble(b);
  if (std::isnan(x)) return a;
  if (std::isnan(y)) return b;
  const bool firstIsLess = x == y ? std::signbit(x) : x < y;
  return firstIsLess == least ? a : b;
}

double realFunction(ir::Builtin builtin, double x, double last) {
  using enum ir::Builtin;
  switch (builtin) {
    case Sqrt: return std::sqrt(x);
    case Exp: return std::exp(x);
    case Log: return std::log(x);
    case Log10: return std::log10(x);
    case Sin: return std::sin(x);
    case Cos: return std::cos(x);
    case Tan: return std::tan(x);
    case Atan2: return std::atan2(x, last);
    default: throw std::logic_error("not a mathematical built-in");
  }
}

template <typename Real>
std::string javaLayout(Real x) {
  if (std::isnan(x)) return "NaN";
  if (std::signbit(x)) return "-" + javaLayout(-x);
  if (std::isinf(x)) return "Infinity";
  if (x == 0) return "0.0";

  std::array<char, 32> buffer{};
  char* const begin = buffer.data();
  char* const limit = begin + buffer.size();
  char* end = std::to_chars(begin, limit, x, std::chars_format::scientific).ptr;
  // Java shows two digits at least, and then the nearest two: 1.4E-45, not 1.0E-45.
  if (buffer[1] == 'e') end = std::to_chars(begin, limit, x, std::chars_format::scientific, 1).ptr;
  char* const mark = std::find(begin, end, 'e');
  const int exponent = std::stoi(std::string(mark + 1, end));
  std::string digits = buffer[0] + std::string(begin + 2, mark);

  if (exponent < -3 || exponent >= 7) return concat(digits.insert(1, "."), 'E', exponent);
  if (digits.back() == '0') digits.pop_back();
  if (exponent < 0) return concat("0.", std::string(-exponent - 1, '0'), digits);
  digits.resize(std::max<std::size_t>(digits.size(), exponent + 2), '0');
  return digits.insert(exponent + 1, ".");
}

}  // namespace

Value calculate(ArithmeticOp op, Value left, Value right, Span where) {
  if (std::holds_alternative<float>(left)) return onFloats(op, asFloat(left), asFloat(right));
  return static_cast<std::int32_t>(onInts(op, asInt(left), asInt(right), where));
}

bool compare(CompareOp op, Value left, Value right) {
  if (left.index() != right.index()) throw std::logic_error("a conversion is missing");
  const double a = asDouble(left);
  const double b = asDouble(right);
  switch (op) {
    case CompareOp::Equal: return a == b;
    case CompareOp::NotEqual: return a != b;
    case CompareOp::Less: return a < b;
    case CompareOp::Greater: return a > b;
    case CompareOp::LessEqual: return a <= b;
    case CompareOp::GreaterEqual: break;
  }
  return a >= b;
}

Value negate(Value operand) {
  if (std::holds_alternative<float>(operand)) return -asFloat(operand);
  return static_cast<std::int32_t>(-std::int64_t{asInt(operand)});
}

std::int32_t truncate(double x) {
  using Limits = std::numeric_limits<std::int32_t>;
  if (std::isnan(x)) return 0;
  return static_cast<std::int32_t>(std::clamp<double>(x, Limits::min(), Limits::max()));
}

Value applyMaths(ir::Builtin builtin, std::span<const Value> arguments) {
  using enum ir::Builtin;
  const Value first = arguments.front();
  const double x = asDouble(first);
  switch (builtin) {
    case Abs: return std::signbit(x) ? negate(first) : first;
    case Min: return extreme(first, arguments[1], true);
    case Max: return extreme(first, arguments[1], false);
    case Clamp: return extreme(extreme(first, arguments[1], false), arguments[2], true);
    case Floor: return truncate(std::floor(x));
    case Ceil: return truncate(std::ceil(x));
    case Round: return truncate(std::round(x));
    default: return static_cast<float>(realFunction(builtin, x, asDouble(arguments.back())));
  }
}

std::string decimal(float x) { return javaLayout(x); }
std::string decimal(double x) { return javaLayout(x); }

}  // namespace simc::oracle
