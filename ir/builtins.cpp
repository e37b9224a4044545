// This file holds the table of built-in functions, in the order of their enum.

#include "ir/builtins.h"

#include <array>

namespace simc::ir {
namespace {

using enum Builtin;
using enum BuiltinGroup;

constexpr auto kBuiltins = std::to_array<BuiltinInfo>({
    {Abs, "abs", Maths, "n", 'n', "abs(x)"},
    {Min, "min", Maths, "nn", 'n', "min(a, b)"},
    {Max, "max", Maths, "nn", 'n', "max(a, b)"},
    {Clamp, "clamp", Maths, "nnn", 'n', "clamp(x, low, high)"},
    {Floor, "floor", Maths, "f", 'i', "floor(x)"},
    {Ceil, "ceil", Maths, "f", 'i', "ceil(x)"},
    {Round, "round", Maths, "f", 'i', "round(x)"},
    {Sqrt, "sqrt", Maths, "f", 'f', "sqrt(x)"},
    {Exp, "exp", Maths, "f", 'f', "exp(x)"},
    {Log, "log", Maths, "f", 'f', "log(x)"},
    {Log10, "log10", Maths, "f", 'f', "log10(x)"},
    {Sin, "sin", Maths, "f", 'f', "sin(x)"},
    {Cos, "cos", Maths, "f", 'f', "cos(x)"},
    {Tan, "tan", Maths, "f", 'f', "tan(x)"},
    {Atan2, "atan2", Maths, "ff", 'f', "atan2(y, x)"},
    {Normal, "normal", Draw, "ff", 'f', "normal(mean, sd)"},
    {Lognormal, "lognormal", Draw, "ff", 'f', "lognormal(mu, sigma)"},
    {Exponential, "exponential", Draw, "f", 'f', "exponential(rate)"},
    {Gamma, "gamma", Draw, "ff", 'f', "gamma(shape, scale)"},
    {Beta, "beta", Draw, "ff", 'f', "beta(a, b)"},
    {Weibull, "weibull", Draw, "ff", 'f', "weibull(shape, scale)"},
    {Triangular, "triangular", Draw, "fff", 'f', "triangular(low, mode, high)"},
    {Bernoulli, "bernoulli", Draw, "f", 'b', "bernoulli(p)"},
    {Poisson, "poisson", Draw, "f", 'i', "poisson(mean)"},
    {Binomial, "binomial", Draw, "if", 'i', "binomial(n, p)"},
    {Categorical, "categorical", Draw, "a", 'i', "categorical(weights)"},
    {Length, "length", Special, "a", 'i', "length(array)"},
    {Assert, "assert", Special, "b", 'v', "assert(condition)"},
    {Id, "id", Special, "", 'i', "id()"},
    {Die, "die", Special, "", 'v', "die()"},
    {Stop, "stop", Special, "", 'v', "stop()"},
});

constexpr bool inOrderOfTheEnum() {
  for (std::size_t i = 0; i < kBuiltins.size(); ++i) {
    if (kBuiltins[i].builtin != static_cast<Builtin>(i)) return false;
  }
  return true;
}
static_assert(inOrderOfTheEnum());

}  // namespace

Type typeForLetter(char letter) {
  switch (letter) {
    case 'i': return kInt;
    case 'f': return kFloat;
    case 'b': return kBool;
    default: return kVoid;
  }
}

std::span<const BuiltinInfo> builtins() { return kBuiltins; }

const BuiltinInfo& infoOf(Builtin builtin) { return kBuiltins[static_cast<int>(builtin)]; }

}  // namespace simc::ir
