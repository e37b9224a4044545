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
    {Floor, "floor", Maths, "f", 'w', "floor(x)"},
    {Ceil, "ceil", Maths, "f", 'w', "ceil(x)"},
    {Round, "round", Maths, "f", 'w', "round(x)"},
    {Sqrt, "sqrt", Maths, "f", 'f', "sqrt(x)"},
    {Exp, "exp", Maths, "f", 'f', "exp(x)"},
    {Log, "log", Maths, "f", 'f', "log(x)"},
    {Log10, "log10", Maths, "f", 'f', "log10(x)"},
    {Sin, "sin", Maths, "f", 'f', "sin(x)"},
    {Cos, "cos", Maths, "f", 'f', "cos(x)"},
    {Tan, "tan", Maths, "f", 'f', "tan(x)"},
    {Atan2, "atan2", Maths, "ff", 'f', "atan2(y, x)"},
    {Expm1, "expm1", Maths, "f", 'f', "expm1(x)"},
    {Log1p, "log1p", Maths, "f", 'f', "log1p(x)"},
    {Logistic, "logistic", Maths, "f", 'f', "logistic(x)"},
    {Logit, "logit", Maths, "f", 'f', "logit(p)"},
    {Tanh, "tanh", Maths, "f", 'f', "tanh(x)"},
    {Isnan, "isnan", Maths, "r", 'b', "isnan(x)"},
    {Lookup, "lookup", Search, "aax", 'e', "lookup(keys, values, x)"},
    {Interpolate, "interpolate", Search, "aax", 'f', "interpolate(keys, values, x)"},
    {Normal, "normal", Draw, "ff", 'f', "normal(mean, sd)"},
    {Lognormal, "lognormal", Draw, "ff", 'f', "lognormal(mu, sigma)"},
    {Exponential, "exponential", Draw, "f", 'f', "exponential(rate)"},
    {Gamma, "gamma", Draw, "ff", 'f', "gamma(shape, scale)"},
    {Beta, "beta", Draw, "ff", 'f', "beta(a, b)"},
    {Weibull, "weibull", Draw, "ff", 'f', "weibull(shape, scale)"},
    {Triangular, "triangular", Draw, "fff", 'f', "triangular(low, mode, high)"},
    {Bernoulli, "bernoulli", Draw, "r", 'b', "bernoulli(p)"},
    {Poisson, "poisson", Draw, "r", 'i', "poisson(mean)"},
    {Binomial, "binomial", Draw, "ir", 'i', "binomial(n, p)"},
    {Categorical, "categorical", Draw, "a", 'i', "categorical(weights)"},
    {Softmax, "softmax", Draw, "a", 'i', "softmax(utilities)"},
    {Length, "length", Special, "a", 'i', "length(array)"},
    {Assert, "assert", Special, "b", 'v', "assert(condition)"},
    {Id, "id", Special, "", 'i', "id()"},
    {Die, "die", Special, "", 'v', "die()"},
    {Stop, "stop", Special, "", 'v', "stop()"},
    // A float plus an amount. It fails if the amount is not zero and yet changes nothing.
    {Accumulate, "accumulate", Internal, "fr", 'f', ""},

    {Row, "row", InKernel, "", 'i', ""},
    {Ordinal, "ordinal", InKernel, "c", 'i', ""},
    // Ends the row's work, which has changed nothing yet. `iterate` is called for it after the
    // loop.
    {Defer, "defer", InKernel, "", 'v', ""},
    // Comes once before the current object asks for a birth or for its death.
    {Attend, "attend", InKernel, "", 'v', ""},
    // The state in which the object's stream begins the iteration, the one that draws have left it
    // in, and how to put it so many steps beyond a state.
    {StreamStart, "stream_start", InKernel, "", 'l', ""},
    {StreamState, "stream_state", InKernel, "", 'l', ""},
    {ResumeStream, "resume_stream", InKernel, "li", 'v', ""},
    // The runtime's class Thresholds explains the rest.
    {Bits, "bits", InKernel, "li", 'l', ""},
    {FloatDraw, "float_draw", InKernel, "li", 'f', ""},
    {Unit, "unit", InKernel, "l", 'f', ""},
    {Within, "within", InKernel, "ff", 'f', ""},
    {Below, "below", InKernel, "ll", 'b', ""},
    {UnitThreshold, "unit_threshold", InKernel, "r", 'l', ""},
    {ChanceThreshold, "chance_threshold", InKernel, "r", 'l', ""},
    {ChoiceThreshold, "choice_threshold", InKernel, "rr", 'l', ""},
});

constexpr bool inOrderOfTheEnum() {
  for (std::size_t i = 0; i < kBuiltins.size(); ++i) {
    if (kBuiltins[i].builtin != static_cast<Builtin>(i)) return false;
  }
  return true;
}
static_assert(inOrderOfTheEnum());

}  // namespace

Type typeForLetter(char letter, bool wide) {
  switch (letter) {
    case 'i': return kInt;
    case 'l': return kLong;
    case 'w': return atWidth(kInt, wide);
    case 'f':
    case 'r': return atWidth(kFloat, wide);
    case 'b': return kBool;
    default: return kVoid;
  }
}

std::span<const BuiltinInfo> builtins() {
  return std::span(kBuiltins).first(static_cast<std::size_t>(Accumulate));
}

const BuiltinInfo& infoOf(Builtin builtin) { return kBuiltins[static_cast<int>(builtin)]; }

}  // namespace simc::ir
