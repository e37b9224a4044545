// This file writes shared variables, functions, and types with their fields, constructor and
// `iterate`.
#include "tests/oracle/generator/members.h"

#include <algorithm>

#include "support/text.h"

namespace simc::generator {

Effects Members::someOf(Effects effects, int percent) {
  for (Effects bit = 1; bit <= effects; bit <<= 1) {
    if (!dice_.percent(percent)) effects &= ~bit;
  }
  return effects;
}

Variable Members::sharedVariable(Variable variable) {
  variable.isShared = true;
  if (variable.isConst) return variable;
  const bool changes = dice_.percent(70);
  variable.toRead |= changes ? ReadsChanging : Effects{};
  variable.toWrite |= changes ? Writes : WritesEarly;
  return variable;
}

std::string Members::defineShared(const Variable& variable, std::string_view qualifier) {
  scope_.beginBody(Draws | ReadsChanging | someOf(Writes | WritesEarly | Aggregates | Births, 25));
  const bool watched = dice_.percent(variable.isConst ? 20 : 55);
  return concat(watched ? "watched " : "", qualifier,
                definitions_.define(variable, Definitions::Sizing::Free));
}

std::vector<Variable> Members::parameters(int aliasPercent) {
  std::vector<Variable> list;
  for (int left = dice_.between(0, 3); left > 0; --left) {
    Variable parameter{scope_.variableName(list), scope_.anyScalar()};
    if (dice_.percent(aliasPercent)) {
      parameter.isReference = dice_.percent(55);
      if (!parameter.isReference) parameter.type = scope_.anyArray();
      parameter.sizes.assign(parameter.type.rank, 1);
    }
    parameter.assignable = dice_.percent(70);
    parameter.isConst = !parameter.assignable && !parameter.isReference && dice_.percent(60);
    list.push_back(parameter);
  }
  return list;
}

std::string Members::functions(Effects allowed) {
  const bool recursive = dice_.percent(22);
  const std::size_t first = scope_.functions.size();
  std::vector<Function> group(recursive && !scope_.inObject && dice_.percent(50) ? 2 : 1);
  for (Function& function : group) {
    function = {scope_.freshName("f"),
                dice_.percent(25) ? kVoid : scope_.anyScalar(),
                parameters(40),
                0,
                recursive,
                recursive};
    if (recursive) scope_.functions.push_back(function);
  }
  std::string code = group.size() > 1 ? fill("extern $;\n", {header(group.back())}) : "";
  Effects effects = 0;
  for (const Function& function : group) {
    scope_.beginBody(allowed);
    code += statements_.function(function, dice_.between(function.result == kVoid ? 1 : 0, 2));
    effects |= scope_.used();
  }
  scope_.functions.resize(first);
  for (Function& function : group) {
    function.effects = effects;
    function.open = false;
    scope_.functions.push_back(function);
  }
  return code;
}

// A default draws, or repeats an earlier parameter.
void Members::giveDefaults(std::vector<Variable>& parameters) {
  for (auto it = parameters.begin(); it != parameters.end(); ++it) {
    if (it->isAlias() || !dice_.percent(35)) continue;
    const auto earlier = std::ranges::find(parameters.begin(), it, it->type, &Variable::type);
    const ir::Enum* enumeration = it->type.enumeration;
    it->fallback = earlier != it            ? earlier->name
                   : enumeration != nullptr ? enumeration->enumerands.back()
                   : it->type == kBool      ? "bernoulli(0.5)"
                   : it->type.isWhole()     ? "1 ... 6"
                                            : "normal(2.0, 0.1)";
  }
}

TypePlan Members::planType() {
  TypePlan plan{{scope_.freshName("T")}, {}};
  const std::string awkward = dice_.word({"Scenario", "Type", "String", "Car", "car", "method"});
  const auto taken = [&](const TypePlan& other) { return other.name() == awkward; };
  if (dice_.percent(20) && std::ranges::none_of(scope_.types, taken))
    plan.constructor.name = awkward;
  if (dice_.percent(55)) plan.constructor.parameters = parameters(15);
  giveDefaults(plan.constructor.parameters);
  for (int left = dice_.between(1, 3); left > 0; --left) {
    plan.fields.push_back({scope_.variableName(plan.fields), scope_.anyScalar()});
  }
  return plan;
}

std::string Members::type(const TypePlan& plan, Effects permitted) {
  return scope_.nested([&] {
    std::string code = concat("type ", plan.name(), " {\n");
    if (dice_.percent(15)) code += scope_.defineEnum();
    while (dice_.percent(30)) {
      code += defineShared(sharedVariable(definitions_.anyVariable(plan.fields)), "static ");
    }
    scope_.inObject = true;
    const Effects rare = someOf(Writes | Aggregates | Births | Deaths, 10) | someOf(Stops, 4);
    const Effects constructing =
        Draws | LateArrays | someOf(ReadsChanging | WritesEarly, 30) | rare;
    scope_.beginBody(constructing);
    code += fields(plan);
    // Its size, and so the columns, are known only once there is an object.
    const bool uneven =
        statements_.traps > 0 && plan.constructor.parameters.empty() && dice_.percent(18);
    if (uneven) code += concat("watched int uneven[1 + id() / ", dice_.oneOf({2, 6, 290}), "];\n");
    while (dice_.percent(40)) code += functions(dice_.percent(75) ? permitted : constructing);
    if (dice_.percent(25)) {
      scope_.beginBody(constructing);
      code += definitions_.define(definitions_.anyVariable(), Definitions::Sizing::Free);
    }
    if (!plan.constructor.parameters.empty() || dice_.percent(40)) {
      scope_.beginBody(constructing);
      code += statements_.function(plan.constructor, dice_.between(1, 2));
    }
    code += iterate(permitted);
    scope_.inObject = false;
    code += dice_.word({"}\n", "};\n"});
    return code;
  });
}

std::string Members::fields(const TypePlan& plan) {
  const bool silent = dice_.percent(6);
  std::string code = silent ? "int digest;\n" : "watched int digest;\n";
  const auto add = [&](const Variable& field) {
    const bool watched = !silent && dice_.percent(75);
    code += watched ? "watched " : "";
    code += definitions_.define(field,
                                watched ? Definitions::Sizing::Fixed : Definitions::Sizing::Free);
  };
  for (const Variable& field : plan.fields) add(field);
  for (; extraFields > 0; --extraFields) add({scope_.freshName("v"), scope_.anyScalar()});
  if (dice_.percent(40)) add({scope_.variableName(), scope_.anyArray()});
  return code;
}

std::string Members::iterate(Effects permitted) {
  std::string helper;
  std::string ending;
  if (dice_.percent(2)) {
    // The limit on recursion, from either side.
    helper = "int dive(int n) {\nif (n <= 1) return 1;\nreturn\ndive(n - 1) + 1;\n}\n";
    ending = fill("if (id() == 1 && day == 2) digest += dive($);\n",
                  {dice_.word({"19999", "20000", "20001"})});
  }
  if (dice_.percent(helper.empty() ? 3 : 40))
    ending += "if (day > 0 && id() % 3 == 1) iterate(-day);\n";
  scope_.beginBody(permitted);
  const Function function{"iterate", kVoid, {{.name = "day", .type = kInt, .assignable = false}}};
  return helper + statements_.function(function, dice_.between(2, 5), ending);
}

}  // namespace simc::generator
