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
  Expm1, Log1p, Logistic, Logit, Tanh, Isnan,
  Lookup, Interpolate,
  Normal, Lognormal, Exponential, Gamma, Beta, Weibull, Triangular,
  Bernoulli, Poisson, Binomial, Categorical, Softmax,
  Length, Assert, Id, Die, Stop,
  Accumulate,
  Row, Ordinal, Defer, Attend, StreamStart, StreamState, ResumeStream,
  Bits, FloatDraw, Unit, Within, Below, UnitThreshold, ChanceThreshold, ChoiceThreshold,
};
// clang-format on

// Maths and Search depend on their arguments alone. The last two groups are made by passes, and no
// program can name them.
enum class BuiltinGroup { Maths, Search, Draw, Special, Internal, InKernel };

struct BuiltinInfo {
  Builtin builtin;
  std::string_view name;
  BuiltinGroup group;
  // One letter each. Within a call, all of `n`, `f` and `w` have one width, and all `n` one type.
  //   n  any number           f  a real                  w  a whole number
  //   r  a real of any width  x  any number of any width
  //   i  int    l  long    b  bool    c  a bool or an enum    v  void
  //   a  an array    e  an element of the last array
  std::string_view parameters;
  char result;
  std::string_view usage;
};

// Whether the letter's number has the width that the call as a whole has.
inline bool sharesWidth(char letter) { return letter == 'n' || letter == 'f' || letter == 'w'; }

// The type that a letter stands for at a width; void if that depends on the arguments.
Type typeForLetter(char letter, bool wide);

// Those that a program can name.
std::span<const BuiltinInfo> builtins();
const BuiltinInfo& infoOf(Builtin builtin);

}  // namespace simc::ir
