// This part of the generator writes the statements that should happen only to some objects on some
// days: births, deaths and runtime errors. Those that need an array of their own are here too.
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
      fill("$ $[$] = $;\n$[$] += $;\n$ $ = $($);\n",
           {spelling(scope_.atAnyWidth(whole ? kInt : kFloat)), weights,
            indexedBy != nullptr ? indexedBy->name : "3",
            whole ? expressions_.below("3", 1) : expressions_.weight(1), weights,
            indexedBy != nullptr ? expressions_.literal(picked) : "1", dice_.word({"1", "3"}),
            spelling(picked), pick, dice_.word({"categorical", "softmax"}), weights});
  scope_.define({pick, picked});
  return code + observation(scope_.newest());
}

// The keys are in order, and the first is low enough for nearly every `x`.
std::string Statements::search() {
  const bool between = dice_.percent(50);
  const Type key = scope_.atAnyWidth(dice_.oneOf({kInt, kFloat}));
  const Type value = between ? scope_.atAnyWidth(dice_.oneOf({kInt, kFloat})) : scope_.anyScalar();
  std::vector<std::string> keys;
  std::vector<std::string> values;
  for (int next = -13; keys.empty() || dice_.percent(75); next += dice_.between(1, 9)) {
    keys.push_back(concat(next, key.isReal() ? dice_.word({".0", ".1"}) : ""));
    values.push_back(expressions_.literal(value));
  }
  const std::string name = scope_.freshName("v");
  const Type found = between ? scope_.atAnyWidth(kFloat) : value;
  const std::string x = dice_.percent(50) ? expressions_.finite(1) : expressions_.below("9", 1);
  const std::string code =
      concat(spelling(key), ' ', name, "k[", keys.size(), "] = {", joined(keys, ", "), "};\n",
             spelling(value), ' ', name, "v[", keys.size(), "] = {", joined(values, ", "), "};\n",
             spelling(found), ' ', name, " = ", between ? "interpolate(" : "lookup(", name, "k, ",
             name, "v, ", x, ");\n");
  scope_.define({name, found});
  return code + observation(scope_.newest());
}

// A long stops any run with these, and the other types stop a strict one.
std::string Statements::numericTrap() {
  if (!scope_.strict || dice_.percent(15)) {
    return fill("long most = 9223372036854775807, least = -most - 1;\n$;\n",
                {dice_.word({"most\n++", "least\n-= 1", "most = most\n* 2", "least = least\n/ -1",
                             "least =\n-least", "least =\nabs(least)", "most = (zero + 3)\n^ 40",
                             "most = zero\n^ -1", "int t =\nmost", "most =\nround(1e19 + zero)",
                             "most =\nintify(0.0 / zero)", "most = most\n% zero"})});
  }
  switch (dice_.between(0, 3)) {
    case 0:
      return fill("int t = 2147483647, u = -t - 1;\nt = $;\n",
                  {dice_.word({"t\n+ 1", "u\n- 1", "t\n* 2", "u\n/ -1", "\n-u", "\nabs(u)",
                               "t\n^ 2", "\nceil(3e9 + zero)", "\nintify(t * 2.0)"})});
    case 1:
      return fill("$ t = 3e38;\nt = $;\n",
                  {dice_.word({"float", "double"}),
                   dice_.word({"t\n* t * t", "t\n/ zero", "t\n% zero", "t\n^ 9.0", "\nsqrt(-t)",
                               "\nlog(t - t)", "\nexp(t)", "\nlogit(t)", "\nlog1p(-t)",
                               "\nexpm1(t)", "\nt * (wideZero + 2.0)"})});
    case 2:
      return fill("float t = 3e8;\nt\n$;\n",
                  {dice_.word({"++", "--", "+= 0.5", "-= wideZero + 1.0"})});
    default: return fill("$ t =\nexp(zero - 1e-20);\n", {dice_.word({"float", "double"})});
  }
}

// `zero` is a global that is never assigned, so the compiler cannot refuse these.
std::string Statements::trap() {
  --traps;
  const std::string condition = seldom(dice_.oneOf({4, 15, 60, 500}));
  std::string failing;
  if (dice_.percent(scope_.strict ? 85 : scope_.wideness / 2)) {
    failing = numericTrap();
  } else if (dice_.percent(8)) {
    failing = fill("int t[2] = {1, 2}, u[zero + $];\nu[0] =\nlookup(t, u, $);\n",
                   {dice_.word({"2", "2", "3"}), dice_.word({"zero", "0.0 / zero"})});
  } else if (scope_.allows(Births) && dice_.percent(30)) {
    scope_.use(Births);
    failing = birth("zero - 2");
  } else if (dice_.percent(30)) {
    const int usual = std::exchange(scope_.recklessness, 60);
    failing = block(2);
    scope_.recklessness = usual;
  } else if (scope_.allows(Draws) && dice_.percent(55)) {
    scope_.use(Draws);
    failing =
        fill("$ t =\n$;\n",
             {spelling(scope_.atAnyWidth(kFloat)),
              dice_.word({"1 ... zero", "0.5 ... zero", "-3e38 ... 3e38", "0.0 ... (0.0 / zero)",
                          "1.0 : 1\n| zero - 0.5 : 2\n| 1 / zero : 3", "1.0 / zero : 1",
                          "0.0 / zero : 1 | 1.0 : 2", "zero : 1\n| 0.0 : 2", "3e38 : 1\n| 3e38 : 2",
                          "normal(0.0, zero - 1)", "exponential(zero - 1)", "gamma(1.0, zero)",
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
