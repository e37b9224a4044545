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
  if (type == kFloat)
    return dice_.percent(25) ? of(kFloat, height, Level::Power) : positive(height);
  if (unguarded()) return below("7", height);
  if (dice_.percent(50)) return dice_.word({"2", "3", "7", "16", "-1", "-4", "1000"});
  return fill(dice_.percent(70) ? "($ + 1)" : "($ - 7)", {below("7", height)});
}

std::string Expressions::fraction(int height) {
  if (unguarded()) return of(kFloat, height, Level::Power);
  if (dice_.percent(55)) return dice_.word({"0.5", "0.1", "0.9", "0.3", "0.001", "0.0", "1.0"});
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
  if (type == kFloat) {
    if (dice_.percent(40))
      return from("$ ... ($ + 13)", {dice_.word({"0", "-1.5", "(zero / 2.0)"}), positive(height)});
    return from("$ ... $",
                {dice_.word({"0.0", "-1.0", "0.3"}), dice_.word({"1.0", "0.3", "7", "1e9"})});
  }
  // A third of the draws from a range of 3 * 2^30 values are rejected.
  if (dice_.percent(15))
    return from("$ ... 2147483647", {dice_.word({"-2147483648", "-1073741824"})});
  if (dice_.percent(50))
    return from("$ ... $", {concat(dice_.between(-3, 1)), concat(dice_.between(1, 9))});
  return from("min($, 0) ... abs($ % 20)", {of(kInt, height), of(kInt, height, Level::Product)});
}

// The literals lie on both sides of each change of method.
std::string Expressions::distribution(const Type& type, int height) {
  scope_.use(Draws);
  if (type == kBool) return fill("bernoulli($)", {fraction(height)});
  if (type == kInt && dice_.percent(50)) {
    return fill("poisson($ * $)",
                {dice_.word({"3.0", "30.0", "60.0", "1e4", "2e9"}), fraction(height)});
  }
  if (type == kInt) {
    const std::string trials = dice_.percent(40)
                                   ? below("200", height)
                                   : dice_.word({"0", "10", "60", "5000", "2147483647"});
    return fill("binomial($, $)", {trials, fraction(height)});
  }
  switch (dice_.between(0, 6)) {
    case 0: return fill("normal($, $)", {finite(height), weight(height)});
    case 1: return fill("lognormal($, $)", {finite(height), fraction(height)});
    case 2: return fill("exponential($)", {positive(height)});
    case 3:
      return fill("triangular(-$, $, $)",
                  {dice_.word({"0.0", "2.0"}), fraction(height), dice_.word({"1.0", "5"})});
    default:
      return fill("$($, $)",
                  {dice_.word({"gamma", "beta", "weibull"}), positive(height), positive(height)});
  }
}

}  // namespace simc::generator
