// This file works out each mathematical built-in as docs/reproducibility.md defines it.
#include "tests/oracle/semantics/maths.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

#include "tests/oracle/semantics/elementary.h"
#include "tests/oracle/semantics/fault.h"

namespace simc::oracle {
namespace {

// For min and max, NaN wins and -0.0 is less than 0.0.
Value extreme(Value a, Value b, bool least) {
  if (std::isnan(asDouble(a))) return a;
  if (std::isnan(asDouble(b))) return b;
  const bool firstIsLess = a == b ? std::signbit(asDouble(a)) : a < b;
  return firstIsLess == least ? a : b;
}

double realFunction(ir::Builtin builtin, double x, double last, const Functions& f) {
  using enum ir::Builtin;
  switch (builtin) {
    case Sqrt: return std::sqrt(x);
    case Exp: return f.exp(x);
    case Expm1: return f(Elementary::Expm1, x);
    case Log: return f.log(x);
    case Log10: return f(Elementary::Log10, x);
    case Log1p: return f.log1p(x);
    case Sin: return f(Elementary::Sin, x);
    case Cos: return f(Elementary::Cos, x);
    case Tan: return f(Elementary::Tan, x);
    case Tanh: return f(Elementary::Tanh, x);
    case Atan2: return f(Elementary::Atan2, x, last);
    case Logistic: return 1 / (1 + f.exp(-x));
    case Logit: return f.log(x / (1 - x));
    default: throw std::logic_error("not a mathematical built-in");
  }
}

// A long double holds every long and every double exactly.
long double onOneScale(Value number) {
  return std::visit([](auto x) { return static_cast<long double>(x); }, number);
}

}  // namespace

Value applyMaths(ir::Builtin builtin, std::span<const Value> arguments, const ir::Type& type,
                 Site site) {
  using enum ir::Builtin;
  const Value first = arguments.front();
  const double x = asDouble(first);
  switch (builtin) {
    case Abs: return std::signbit(x) ? negate(first, site) : first;
    case Min: return extreme(first, arguments[1], true);
    case Max: return extreme(first, arguments[1], false);
    case Clamp: return extreme(extreme(first, arguments[1], false), arguments[2], true);
    case Floor: return convert(std::floor(x), type, site);
    case Ceil: return convert(std::ceil(x), type, site);
    case Round: return convert(std::round(x), type, site);
    case Isnan: return std::isnan(x) ? 1 : 0;
    default: break;
  }
  const bool wide = type.isWide();
  const Value result = realResult(
      realFunction(builtin, x, asDouble(arguments.back()), Functions(wide)), wide, arguments, site);
  if (site.strict && builtin == Exp && x != 0 && asDouble(result) == 1) {
    throw Fault{FaultKind::ExpOfTooLittle, site.where};
  }
  return result;
}

Value search(ir::Builtin builtin, std::span<const Value> keys, std::span<const Value> values,
             Value x, const ir::Type& type, Site site) {
  const Fault fault{FaultKind::Search, site.where, {std::string(infoOf(builtin).name)}};
  if (keys.size() != values.size() || keys.empty() || !(keys.front() <= keys.back()))
    throw Fault(fault);
  const std::size_t reached =
      std::ranges::count_if(keys, [&](Value key) { return onOneScale(key) <= onOneScale(x); });
  if (builtin == ir::Builtin::Lookup) {
    if (reached == 0) throw Fault(fault);
    return values[reached - 1];
  }
  if (std::isnan(asDouble(x))) return convert(x, type, site);
  if (reached == 0) return convert(values.front(), type, site);
  if (reached == keys.size() || asDouble(keys[reached - 1]) == asDouble(x))
    return convert(values[reached - 1], type, site);
  const std::array around{keys[reached - 1], keys[reached], values[reached - 1], values[reached]};
  const double share =
      (asDouble(x) - asDouble(around[0])) / (asDouble(around[1]) - asDouble(around[0]));
  const double result = asDouble(around[2]) + share * (asDouble(around[3]) - asDouble(around[2]));
  return realResult(result, type.isWide(), around, site);
}

}  // namespace simc::oracle
