// This part of the generator writes operands that stay within what their operation accepts, such as
// a divisor that is never zero. Without them, most programs would end early in a runtime error.
// Each result can stand to the right of `*`.
#include "support/text.h"
#include "tests/oracle/generator/expressions.h"

namespace simc::generator {

std::string Expressions::below(const std::string& bound, int height) {
  if (unguarded()) return fill("(zero + $ % 5)", {of(kInt, height, Level::Product)});
  return fill("abs($ % $)", {of(kInt, height, Level::Product), bound});
}

std::string Expressions::divisor(const Type& type, int height) {
  if (type.isReal())
    return dice_.percent(25) && daring(type) ? of(type, height, Level::Power) : positive(height);
  if (unguarded()) return below("7", height);
  if (dice_.percent(50)) return dice_.word({"2", "3", "7", "16", "-1", "-4", "1000"});
  return fill(dice_.percent(70) ? "($ + 1)" : "($ - 7)", {below("7", height)});
}

// `wideZero` is a global double, so adding it changes nothing but the formula's width.
std::string Expressions::widened(const std::string& real) {
  return dice_.percent(scope_.wideness / 3) ? fill("($ + wideZero)", {real}) : real;
}

std::string Expressions::fraction(int height) {
  if (unguarded()) return of(kFloat, height, Level::Power);
  // Rounding takes these just out of the range.
  if (dice_.percent(5))
    return widened(dice_.word({"(1.0 - 0.6 - 0.4)", "(0.3 - 0.1 - 0.2)", "(zero + 1.0000005)"}));
  if (dice_.percent(55))
    return widened(dice_.word({"0.5", "0.1", "0.9", "0.3", "0.001", "0.0", "1.0"}));
  if (!mayDraw() || dice_.percent(60)) return fill("($ / 8.0)", {below("9", height - 1)});
  scope_.use(Draws);
  return "(0.0 ... 1.0)";
}

std::string Expressions::positive(int height) {
  if (dice_.percent(40)) return fill("($ + $)", {fraction(height), dice_.word({"0.25", "2.0"})});
  return unguarded() ? fraction(height) : dice_.word({"1.0", "0.5", "2.0", "0.05", "3.7", "40.0"});
}

std::string Expressions::weight(int height) {
  return dice_.percent(20) ? below("4", height - 1) : fraction(height);
}

std::string Expressions::finite(int height) {
  if (unguarded()) return of(kFloat, height, Level::Power);
  if (dice_.percent(50)) return dice_.word({"0.0", "1.0", "-2.5", "10.0"});
  return fill("($ % 50 / 4.0)", {of(kInt, height - 1, Level::Product)});
}

Expressions::Text Expressions::range(const Type& type, int height) {
  scope_.use(Draws);
  const auto from = [](const char* pattern, std::initializer_list<std::string> parts) {
    return Text{fill(pattern, parts), Level::Range};
  };
  if (unguarded()) {
    return from("$\n... $", {of(type, height, Level::Prefix), of(type, height, Level::Range)});
  }
  if (type == kLong && dice_.percent(30)) {
    // They have 2^64 values, 3 * 2^62 and 2^63.
    const std::string low = dice_.word({"-9223372036854775808", "-4611686018427387904", "0"});
    return {fill("($ ... 9223372036854775807 % 1000003)", {low})};
  }
  if (type == kLong && dice_.percent(20))
    return from("0 ... $", {dice_.word({"4294967295", "4294967296"})});
  if (type == kDouble && dice_.percent(10)) return from("1.0 ... $", {"1.0000000000000002"});
  if (type.isReal()) {
    if (dice_.percent(40))
      return from("$ ... ($ + 13)", {dice_.word({"0", "-1.5", "(zero / 2.0)"}), positive(height)});
    return from("$ ... $",
                {dice_.word({"0.0", "-1.0", "0.3"}), dice_.word({"1.0", "0.3", "7", "1e9"})});
  }
  // A third of the draws from a range of 3 * 2^30 values are rejected.
  if (dice_.percent(15) && daring(type))
    return from("$ ... 2147483647", {dice_.word({"-2147483648", "-1073741824"})});
  if (dice_.percent(50))
    return from("$ ... $", {concat(dice_.between(-3, 1)), concat(dice_.between(1, 9))});
  return from("min($, 0) ... abs($ % 20)", {of(kInt, height), of(kInt, height, Level::Product)});
}

// The literals lie on both sides of each change of method.
std::string Expressions::distribution(const Type& type, int height) {
  scope_.use(Draws);
  if (type == kBool) return fill("bernoulli($)", {fraction(height)});
  if (type.isWhole() && dice_.percent(50)) {
    return fill("poisson($ * clamp($, 0.0, 1.0))",
                {dice_.word({"3.0", "30.0", "60.0", "1e4", "2e9"}), fraction(height)});
  }
  if (type.isWhole()) {
    const std::string trials = dice_.percent(40)
                                   ? below("200", height)
                                   : dice_.word({"0", "10", "60", "5000", "2147483647"});
    return fill("binomial($, $)", {trials, fraction(height)});
  }
  switch (dice_.between(0, 6)) {
    case 0: return fill("normal($, abs($))", {finite(height), weight(height)});
    case 1: return fill("lognormal($, abs($))", {finite(height), fraction(height)});
    case 2: return fill("exponential($)", {dice_.percent(5) ? "zero" : positive(height)});
    case 3:
      return fill("triangular(-$, $, $)",
                  {dice_.word({"0.1", "2.0"}), fraction(height), dice_.word({"1.1", "5"})});
    default:
      return fill("$($, $)",
                  {dice_.word({"gamma", "beta", "weibull"}), positive(height), positive(height)});
  }
}

}  // namespace simc::generator
