// This file writes the generator's literals, operators, mathematical built-ins, choices and
// aggregates.
#include "tests/oracle/generator/expressions.h"

#include "support/text.h"

namespace simc::generator {

std::string Expressions::of(const Type& type, int height, Level level) {
  const Text text = any(type, height);
  return text.level < level || dice_.percent(3) ? concat('(', text.code, ')') : text.code;
}

std::string Expressions::expected(const Type& type, int height) {
  if (!type.isNumber()) return of(type, height);
  if (dice_.percent(8)) {
    if (type.isReal()) return of(scope_.atAnyWidth(kInt), height);
    return daring(type) ? of(kFloat, height) : finite(height);
  }
  if (type.isWide() || !dice_.percent(scope_.wideness / 4)) return of(type, height);
  if (type.isReal()) return of(kDouble, height);
  return fill(unguarded() ? "$ * 1" : "$ % 2147483648", {of(kLong, height, Level::Product)});
}

std::string Expressions::constant(const Type& type) {
  if (type != kDouble || dice_.percent(70)) return literal(type);
  return dice_.word({"1e300", "-1.7976931348623157e308", "4.9e-324", "2.2250738585072014e-308",
                     "1e23", "2e-3", "9007199254740993.0", "3.5e38"});
}

// The odd ones lie at the edges of the JVM's short instructions, of its types, or of a layout.
std::string Expressions::literal(const Type& type) {
  if (type == kBool) return dice_.word({"true", "false"});
  if (type.enumeration != nullptr) return dice_.among(type.enumeration->enumerands);
  if (type == kLong && dice_.percent(12)) {
    if (daring(type)) return dice_.word({"9223372036854775807", "-9223372036854775808"});
    return dice_.word({"2147483648", "-2147483649", "4294967296", "9007199254740993"});
  }
  if (type.isWhole()) {
    if (dice_.percent(85) || !daring(type)) return concat(dice_.between(-2, 9));
    return dice_.word({"127", "128", "-128", "-129", "32767", "32768", "-32768", "-32769", "010",
                       "16777217", "2147483647", "-2147483648"});
  }
  if (dice_.percent(40)) return dice_.word({"0.0", "1.0", "2.0", "0.5", "-1.0", "3.0"});
  if (dice_.percent(88) || !daring(type))
    return fill("$.$", {concat(dice_.between(-3, 20)), concat(dice_.between(0, 999))});
  return dice_.word({"-0.0", "1e7", "9999999.0", "1e-3", "2.5e-4", "7.038531e-26", "1.4e-45",
                     "16777216.0", "2147483648.0", "3.4028235e38", "0.49999997", "-2.5"});
}

Expressions::Text Expressions::any(const Type& type, int height) {
  if (type.isWide() && dice_.percent(20)) return leaf(atWidth(type, false));
  if (height <= 0 || dice_.percent(12)) return leaf(type);
  --height;
  if (dice_.percent(25)) {
    if (const auto code = result(type, height)) return {*code};
  }
  if (dice_.percent(15)) {
    if (const auto code = read(type, height + 1)) return {*code};
  }
  if (mayDraw() && dice_.percent(type.enumeration != nullptr ? 60 : 8)) return choice(type, height);
  if (type == kBool) return truth(height);
  return type.isNumber() ? number(type, height) : leaf(type);
}

Expressions::Text Expressions::leaf(const Type& type) {
  if (measured_ != nullptr && dice_.percent(60)) {
    const Variable& field = dice_.among(measured_->fields);
    if (field.type == type) return {concat(measured_->name(), '.', field.name)};
  }
  if (measured_ == nullptr && type.isNumber() && scope_.allows(Aggregates) && dice_.percent(15)) {
    return {aggregate(type)};
  }
  if (measured_ == nullptr && type == kInt && scope_.inObject && dice_.percent(12)) return {"id()"};
  if (type == kInt && dice_.percent(5)) {
    if (const auto code = length()) return {*code};
  }
  if (dice_.percent(75)) {
    if (const auto code = read(type, 0)) return {*code};
  }
  return {literal(type), Level::Prefix};
}

Expressions::Text Expressions::number(const Type& type, int height) {
  const int roll = dice_.between(0, 99);
  if (roll < 15 && mayDraw()) return range(type, height);
  if (roll < 27 && mayDraw()) return {distribution(type, height)};
  if (roll < 75) return arithmetic(type, height);
  if (roll < 80) return {"- " + of(type, height, Level::Prefix), Level::Prefix};
  return {maths(type, height)};
}

// Runtime errors name lines, so an operator is sometimes given one of its own.
Expressions::Text Expressions::infix(const std::string& left, const std::string& op,
                                     const std::string& right, Level level) {
  return {concat(left, dice_.percent(6) ? "\n" : " ", op, ' ', right), level};
}

std::pair<Type, Type> Expressions::operandTypes(const Type& result) {
  if (!result.isReal() || dice_.percent(80)) return {result, result};
  return dice_.percent(50) ? std::pair(kInt, result) : std::pair(result, kInt);
}

Expressions::Text Expressions::arithmetic(const Type& type, int height) {
  const auto [left, right] = operandTypes(type);
  const std::string op = dice_.word({"+", "+", "+", "-", "-", "*", "*", "/", "%", "^"});
  if (op == "^" && !daring(type)) {
    const std::string base = fill("(abs($ % 9) + 1)", {of(left, height, Level::Product)});
    const std::string exponent = right.isReal() ? "1.7" : concat(dice_.between(-1, 9));
    return infix(base, op, exponent, Level::Power);
  }
  if (op == "^") {
    const std::string base = of(left, height, Level::Range);
    const bool tame = right.isReal() && dice_.percent(70);
    return infix(base, op,
                 tame ? dice_.word({"2.0", "-1.0", "3.0"}) : of(right, height, Level::Power),
                 Level::Power);
  }
  const Level level = op == "+" || op == "-" ? Level::Sum : Level::Product;
  const std::string first = of(left, height, level);
  if (op == "/" || op == "%") return infix(first, op, divisor(right, height), level);
  return infix(first, op, of(right, height, level == Level::Sum ? Level::Product : Level::Power),
               level);
}

std::string Expressions::maths(const Type& type, int height) {
  const auto [left, right] = operandTypes(type);
  switch (dice_.between(0, 7)) {
    case 0: return fill("abs($)", {of(type, height)});
    case 1:
      return fill("$($, $)", {dice_.word({"min", "max"}), of(left, height), of(right, height)});
    case 2: return fill("clamp($, $, $)", {of(left, height), of(right, 0), of(left, 0)});
    default: break;
  }
  if (type.isWhole()) {
    return fill("$($)",
                {dice_.word({"intify", "floor", "ceil", "round"}),
                 daring(type) ? of(atWidth(kFloat, type.isWide()), height) : finite(height)});
  }
  if (dice_.percent(15)) return fill("floatify($)", {of(atWidth(kInt, type.isWide()), height)});
  if (dice_.percent(10)) return fill("atan2($, $)", {of(type, height), expected(type, 0)});
  // NaN and Infinity spread and then hide all else, so they are made the exception.
  const bool total = dice_.percent(40);
  const std::string name =
      total ? dice_.word({"sin", "cos", "tan", "tanh", "logistic"})
            : dice_.word({"sqrt", "exp", "expm1", "log", "log10", "log1p", "logit"});
  const char* guarded = name == "logit" ? "$(abs($ % 0.9) + 0.05)" : "$(abs($ % 9.0) + 0.5)";
  return fill(total || (dice_.percent(25) && daring(type)) ? "$($)" : guarded,
              {name, of(type, height, Level::Product)});
}

Expressions::Text Expressions::truth(int height) {
  const int roll = dice_.between(0, 99);
  if (roll < 8 && mayDraw()) return {distribution(kBool, height)};
  if (roll < 11) return {fill("isnan($)", {of(scope_.atAnyWidth(kFloat), height)})};
  if (roll < 18) return {"!" + of(kBool, height + 1, Level::Prefix), Level::Prefix};
  if (roll < 38) {
    const Level level = dice_.oneOf({Level::Or, Level::And});
    const std::string left = of(kBool, height + 1, level);
    return infix(left, level == Level::Or ? "||" : "&&", of(kBool, height, Level::Equality), level);
  }
  const auto [left, right] = operandTypes(scope_.anyScalar());
  const bool ordering = left.isNumber() && dice_.percent(70);
  const std::string op = ordering ? dice_.word({"<", ">", "<=", ">="}) : dice_.word({"==", "!="});
  const std::string first = of(left, height, Level::Choice);
  const std::string second = right.isReal() && dice_.percent(15) && daring(right)
                                 ? "0.0 / 0.0"
                                 : of(right, height, Level::Choice);
  return infix(first, op, second, ordering ? Level::Relation : Level::Equality);
}

Expressions::Text Expressions::choice(const Type& type, int height) {
  scope_.use(Draws);
  // A long choice is compiled in another way.
  const bool lengthy = dice_.percent(1);
  const int count = lengthy ? dice_.between(32, 34) : dice_.between(1, 4);
  if (lengthy) height = 0;
  const int certain = dice_.between(0, count - 1);  // this weight is not zero
  std::vector<std::string> pairs;
  for (int i = 0; i < count; ++i) {
    const Type own = i != certain && type.isReal() && dice_.percent(15) ? kInt : type;
    pairs.push_back(fill("$ : $", {i == certain ? positive(height) : weight(height),
                                   of(own, dice_.between(0, height), Level::Sum)}));
  }
  return {joined(pairs, dice_.percent(30) ? "\n| " : " | "), Level::Choice};
}

std::string Expressions::aggregate(const Type& type) {
  scope_.use(Aggregates);
  const TypePlan& plan = dice_.among(scope_.types);
  if (type.isWhole() && dice_.percent(35)) return fill("count($)", {plan.name()});

  measured_ = &plan;
  const Variable& field = dice_.among(plan.fields);
  const bool numeric = type.isReal() && field.type.isNumber() && dice_.percent(85);
  std::string term = concat(plan.name(), '.', field.name);
  if (!numeric) {
    const std::string op =
        field.type.isNumber() ? dice_.word({"<", ">="}) : dice_.word({"==", "!="});
    term = fill("$ $ $", {term, op, of(field.type, 1, Level::Choice)});
  } else if (dice_.percent(20)) {
    term = fill("$ / $", {term, divisor(kInt, 1)});
  } else if (dice_.percent(60)) {
    term = fill("$ $ $",
                {term, dice_.word({"+", "*"}), of(dice_.oneOf({kInt, kFloat}), 2, Level::Power)});
  }
  measured_ = nullptr;
  return fill("$($)", {type.isWhole() ? "count"
                       : numeric      ? dice_.word({"sum", "sum", "mean"})
                                      : "mean",
                       term});
}

}  // namespace simc::generator
