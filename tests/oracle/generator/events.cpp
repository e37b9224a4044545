// This part of the generator writes the statements that should happen only to some objects on some
// days: births, deaths and runtime errors.
#include <utility>

#include "support/text.h"
#include "tests/oracle/generator/statements.h"

namespace simc::generator {

// A condition that holds about once in `odds` times.
std::string Statements::seldom(int odds) {
  if (scope_.allows(Draws) && dice_.percent(60)) {
    scope_.use(Draws);
    return concat("(1 ... ", odds, ") == 1");
  }
  const bool dated =
      !scope_.variables([](const Variable& known) { return known.name == "day"; }).empty();
  const std::string varying = !scope_.inObject ? expressions_.of(kInt, 1, Level::Product)
                              : dated          ? "(id() + 5 * day)"
                                               : "id()";
  return concat(varying, " % ", odds, " == ", dice_.between(0, odds - 1));
}

std::string Statements::event() {
  const auto effect = dice_.oneOf({Births, Births, Deaths, Deaths, Stops});
  if (!scope_.allows(effect) || (effect == Deaths && !scope_.inObject)) return "";
  scope_.use(effect);
  if (effect == Stops) return fill("if ($) stop();\n", {seldom(dice_.oneOf({6, 30, 900}))});
  const std::string condition = seldom(dice_.oneOf({2, 3, 4, 11}));
  if (effect == Deaths) return fill("if ($) die();\n", {condition});
  const std::string count =
      dice_.percent(70) ? dice_.word({"1", "1", "2"}) : expressions_.below("3", 1);
  return fill("if ($) $", {condition, birth(count)});
}

std::string Statements::birth(const std::string& count) {
  const Function& constructor = dice_.among(scope_.types).constructor;
  return scope_.nested([&] {
    return fill("{\n$create $ of $($);\n}\n", {provisions(constructor), count, constructor.name,
                                               expressions_.arguments(constructor, 1)});
  });
}

std::string Statements::weightedPick() {
  scope_.use(Draws);
  const ir::Enum* indexedBy =
      !scope_.enums.empty() && dice_.percent(65) ? dice_.among(scope_.enums) : nullptr;
  const Type picked = indexedBy != nullptr ? enumType(indexedBy) : kInt;
  const std::string weights = scope_.freshName("w");
  const std::string pick = scope_.freshName("v");
  const bool whole = dice_.percent(30);
  std::string code =
      fill("$ $[$] = $;\n$[$] += $;\n$ $ = categorical($);\n",
           {whole ? "int" : "float", weights, indexedBy != nullptr ? indexedBy->name : "3",
            whole ? expressions_.below("3", 1) : expressions_.weight(1), weights,
            indexedBy != nullptr ? expressions_.literal(picked) : "1", dice_.word({"1", "3"}),
            spelling(picked), pick, weights});
  scope_.define({pick, picked});
  return code + observation(scope_.newest());
}

// `zero` is a global that is never assigned, so the compiler cannot refuse these.
std::string Statements::trap() {
  --traps;
  const std::string condition = seldom(dice_.oneOf({4, 15, 60, 500}));
  std::string failing;
  if (scope_.allows(Births) && dice_.percent(30)) {
    scope_.use(Births);
    failing = birth("zero - 2");
  } else if (dice_.percent(30)) {
    const int usual = std::exchange(scope_.recklessness, 60);
    failing = block(2);
    scope_.recklessness = usual;
  } else if (scope_.allows(Draws) && dice_.percent(55)) {
    scope_.use(Draws);
    failing =
        fill("float t =\n$;\n",
             {dice_.word({"1 ... zero", "0.5 ... zero", "-3e38 ... 3e38", "0.0 ... (0.0 / zero)",
                          "1.0 : 1\n| zero - 0.5 : 2\n| 1 / zero : 3", "1.0 / zero : 1",
                          "0.0 / zero : 1 | 1.0 : 2", "zero : 1\n| 0.0 : 2", "3e38 : 1\n| 3e38 : 2",
                          "normal(0.0, zero - 1)", "exponential(zero)", "gamma(1.0, zero)",
                          "beta(zero, 1.0)", "weibull(1.0 / zero, 1.0)",
                          "lognormal(0.0 / zero, 1.0)", "triangular(1.0, zero, 2.0)",
                          "poisson(3e9 + zero)", "binomial(zero - 1, 0.5)"})});
  } else {
    failing = dice_.word({"assert(zero > 0);\n", "int t = 1\n/ zero;\n", "int t;\nt\n%= zero;\n",
                          "int t[2];\nt[zero + 2] =\n1 / zero;\n",
                          "bool t[3][2];\nt[1][zero - 1] = true;\n",
                          "float t[3][2], u = t[zero + 3][\n1 / zero];\n", "int t[2][zero - 3];\n",
                          "float t[zero - 1] = 1 / zero;\n", "int t[zero + 1] = {1, 2};\n",
                          "int t[2][zero + 2] = {{1}, {2}};\n"});
  }
  return fill("if ($) {\n$}\n", {condition, failing});
}

}  // namespace simc::generator
