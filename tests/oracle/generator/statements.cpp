// This file writes functions' bodies from assignments, calls, branches and loops, and makes their
// values show in the output.
#include "tests/oracle/generator/statements.h"

#include <algorithm>
#include <utility>

#include "support/text.h"

namespace simc::generator {

std::string Statements::function(const Function& function, int length, const std::string& ending) {
  result_ = function.result;
  const bool hasResult = result_ != kVoid;
  return scope_.nested([&] {
    std::string code = header(function) + " {\n";
    for (const Variable& parameter : function.parameters) scope_.define(parameter);
    if (function.recursive) {
      scope_.define({.name = "depth", .type = kInt, .assignable = false});
      code += fill("if (depth <= 0) return $;\n", {hasResult ? expressions_.literal(result_) : ""});
    }
    if (!scope_.inObject && std::ranges::none_of(function.parameters, &Variable::assignable)) {
      code += definitions_.define({scope_.freshName("v"), hasResult ? result_ : kInt},
                                  Definitions::Sizing::Free);
    }
    code += sequence(length);
    if (function.recursive) code += call();
    code += ending;
    if (hasResult && dice_.percent(25)) {
      code += fill("if ($) return $;\n$return $;\n", {expressions_.of(kBool, 1), cheap(result_),
                                                      dice_.word({"", "else "}), cheap(result_)});
    } else if (hasResult) {
      const char* pattern =
          dice_.oneOf({"return $;\n", "return $;\n", "return $;\n", "while (true) return $;\n",
                       "if (zero == 0) return $; else return $;\n", "return $;\nreturn $;\n"});
      code += fill(pattern, {expressions_.expected(result_, 2), expressions_.expected(result_, 0)});
    }
    return code + "}\n";
  });
}

std::string Statements::provisions(const Function& callee, const Variable& model) {
  std::string code;
  for (const Variable& parameter : callee.parameters) {
    // A new variable needs no permission, so the call stays possible whatever is used up meanwhile.
    if (!parameter.isAlias()) continue;
    Variable variable = model;
    variable.name = scope_.freshName("v");
    variable.type = parameter.type;
    variable.sizes.assign(parameter.type.rank, 2);
    code += definitions_.define(variable, Definitions::Sizing::Fixed);
  }
  return code;
}

std::string Statements::sequence(int length) {
  std::string code;
  for (int i = 0; i < length; ++i) code += statement();
  return code;
}

std::string Statements::statement() {
  if (bulky && scope_.inObject) return "for (int b = 0; b < 2; b++) if (b == 1) " + block(1);
  if (traps > 0 && dice_.percent(15)) return trap();
  if (dice_.percent(25)) {
    if (std::string code = event(); !code.empty()) return code;
  }
  if (dice_.percent(10)) return selection();
  if (scope_.inObject && dice_.percent(scope_.wideness / 4)) {
    return observation(expressions_.maths(kDouble, 1), kDouble);
  }
  const int roll = dice_.between(nesting_ < 2 ? 0 : 30, 99);
  if (roll < 15) return branch();
  if (roll < 28) return loop();
  if (roll < 29)
    return fill("if (zero != 0) $ $\n",
                {dice_.word({"for (;;)", "while (true)"}), dice_.word({"{}", "continue;"})});
  if (roll < 30) return block(dice_.between(0, 2));
  if (roll < 45) {
    const std::string code =
        definitions_.define(definitions_.anyVariable(), Definitions::Sizing::Free);
    return code + observation(scope_.newest());
  }
  if (roll < 56) return call();
  if (roll < 59) return search();
  if (roll < 60) return fill("assert($ >= 0);\n", {expressions_.below("3", 1)});
  if (roll < 64 && scope_.allows(Draws)) return weightedPick();
  if (roll < (loops_ > 0 ? 77 : 66)) return fill("if ($) $", {expressions_.of(kBool, 1), exit()});
  return assignment() + ";\n";
}

std::string Statements::block(int length) {
  ++nesting_;
  std::string code = scope_.nested([&] {
    return fill("{\n$$$}\n",
                {ballast(), sequence(length), nesting_ > 1 && dice_.percent(6) ? exit() : ""});
  });
  --nesting_;
  return code;
}

std::string Statements::ballast() {
  if (!scope_.inObject || !std::exchange(bulky, false)) return "";
  std::string code = "int b0 = digest;\n";
  constexpr int kLocals = 1900;
  for (int i = 1; i <= kLocals; ++i)
    code += concat("int b", i, " = b", i - 1, " * 33331 + b", i / 2, " - 77777;\n");
  return concat(code, "digest = b", kLocals, ";\n");
}

std::string Statements::body() {
  if (dice_.percent(65)) return block(dice_.between(1, 2));
  if (dice_.percent(92)) return assignment() + ";\n";
  return scope_.nested(
      [&] { return definitions_.define(definitions_.anyVariable(), Definitions::Sizing::Free); });
}

std::string Statements::assignment() {
  const auto target = expressions_.target(2);
  if (!target) return "assert(true)";
  const auto& [place, type] = *target;
  if (!type.isNumber() || dice_.percent(40)) {
    return fill("$ = $", {place, expressions_.expected(type, dice_.between(1, 3))});
  }
  if (dice_.percent(20)) return fill(dice_.word({"++$", "--$", "$++", "$--"}), {place});
  if (dice_.percent(20)) {
    return fill("$ $ $", {place, dice_.word({"/=", "%="}),
                          expressions_.divisor(
                              dice_.oneOf({type, kInt, type == kLong ? kInt : kFloat}), 1)});
  }
  return fill("$ $ $",
              {place, dice_.word({"+=", "+=", "-=", "*="}), expressions_.expected(type, 2)});
}

// Folds a value into the object's watched `digest`, so that a wrong one cannot go unseen.
std::string Statements::observation(const Variable& variable) {
  if (!scope_.inObject || !variable.hasElements()) return "";
  return observation(expressions_.element(variable, variable.type.rank, 1), variable.type.scalar());
}

std::string Statements::observation(const std::string& value, const Type& type) {
  if (!type.isNumber())
    return fill("if ($ == $) digest += 7;\n", {value, expressions_.literal(type)});
  if (type.isWide() || scope_.strict) {
    return fill("digest = digest % 1000003 * 31 + $($);\n",
                {type.isReal() ? "foldReal" : "foldWhole", value});
  }
  return fill(type == kInt ? "digest = digest * 31 + $;\n" : "digest += round($ * 4096.0);\n",
              {value});
}

std::string Statements::call() {
  std::vector<Function> allowed;
  for (const Function& function : scope_.functions) {
    if (scope_.allows(function.effects))
      allowed.insert(allowed.end(), function.open ? 5 : 1, function);
  }
  if (allowed.empty()) return assignment() + ";\n";
  const Function callee = dice_.among(allowed);
  std::string code = expressions_.canCall(callee) ? "" : provisions(callee);
  const bool observed = scope_.inObject && callee.result.isNumber() && dice_.percent(70);
  const std::string written = expressions_.call(callee, 1);
  return code + (observed ? observation(written, callee.result) : written + ";\n");
}

std::string Statements::branch() {
  std::string code = fill("if ($) $", {expressions_.of(kBool, 2), body()});
  while (dice_.percent(20)) code += fill("else if ($) $", {expressions_.of(kBool, 1), body()});
  return dice_.percent(50) ? code + "else " + body() : code;
}

// An `if` that picks one of two cheap values, which -O1 computes without a branch.
std::string Statements::selection() {
  const auto target = expressions_.target(0);
  if (!target) return "";
  const std::string& place = target->first;
  const Type& type = target->second;
  const auto store = [&] {
    if (type.isNumber() && dice_.percent(30)) return fill(dice_.word({"$++;", "$ -= 2;"}), {place});
    return fill(dice_.word({"$ = $;", "{ $ = $; }"}), {place, cheap(type)});
  };
  return fill(dice_.word({"if ($) $\n", "if ($) $ else $\n"}),
              {expressions_.of(kBool, 1), store(), store()});
}

std::string Statements::cheap(const Type& type) {
  if (!type.isNumber() || dice_.percent(60)) return expressions_.of(type, 0);
  return fill("$ $ $",
              {expressions_.of(type, 0), dice_.word({"+", "-"}), expressions_.of(type, 0)});
}

std::string Statements::loop() {
  const std::string i = scope_.freshName("i");
  const std::string limit =
      dice_.percent(60) ? concat(dice_.between(0, 4)) : expressions_.below("4", 1);
  ++loops_;
  std::string code = scope_.nested([&] {
    scope_.define({.name = i, .type = kInt, .assignable = false});
    switch (dice_.between(0, 5)) {
      case 0:
        return fill("{\nint $ = $;\nwhile ($ > 0) {\n--$;\n$}\n}\n", {i, limit, i, i, body()});
      case 1:
        return fill("{\nint $;\n$ {\n$++;\nif ($ > $) break;\n$}\n}\n",
                    {i, dice_.word({"for (;;)", "while (true)"}), i, i, limit, body()});
      case 2:
        return fill("{\nint $;\nfor ($ = 4; $ > $ && $; $ -= 2) $}\n",
                    {i, i, i, limit, expressions_.of(kBool, 1, Level::Equality), i, body()});
      case 3:
        return fill("for (int $ = 0; $ < 3; $) {\n$++;\n$}\n", {i, i, assignment(), i, body()});
      default:
        return fill("for (int $ = 0; $ < $; $) $",
                    {i, i, limit, fill(dice_.word({"++$", "$++"}), {i}), body()});
    }
  });
  --loops_;
  return code;
}

std::string Statements::exit() {
  if (loops_ > 0 && dice_.percent(85)) return dice_.word({"break;\n", "continue;\n"});
  return fill("return $;\n", {result_ == kVoid ? "" : expressions_.expected(result_, 1)});
}

}  // namespace simc::generator
