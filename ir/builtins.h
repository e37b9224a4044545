// These are the built-in functions of the middle form. One table gives each its name and its
// signature, from which sema checks a call and jvmgen finds the runtime's method.

#pragma once

#include <span>
#include <string_view>

#include "ir/types.h"

namespace simc::ir {

// clang-format off
enum class Builtin {
  Abs, Min, Max, Clamp,
  Floor, Ceil, Round,
  Sqrt, Exp, Log, Log10, Sin, Cos, Tan, Atan2,
  Normal, Lognormal, Exponential, Gamma, Beta, Weibull, Triangular,
  Bernoulli, Poisson, Binomial, Categorical,
  Length, Assert, Id, Die, Stop,
};
// clang-format on

enum class BuiltinGroup { Maths, Draw, Special };

struct BuiltinInfo {
  Builtin builtin;
  std::string_view name;
  BuiltinGroup group;
  // One letter each: i(nt), f(loat), b(ool), v(oid), a(rray), or n(umber) by the rule for `+`.
  std::string_view parameters;
  char result;
  std::string_view usage;
};

// The type of a letter that always means the same one; void for any other.
Type typeForLetter(char letter);

std::span<const BuiltinInfo> builtins();
const BuiltinInfo& infoOf(Builtin builtin);

}  // namespace simc::ir
