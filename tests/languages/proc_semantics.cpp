// This file has one case for each rule. Values carry their sorts, which is how a call finds its
// procedure here, whereas the compiler has to know them beforehand.
#include "tests/languages/proc_semantics.h"

#include <memory>
#include <utility>

#include "support/text.h"

namespace simc::test::proc_semantics {
namespace {

struct Value {
  std::string sort;
  std::int64_t number = 0;
};

struct Closure;

struct Environment {
  std::map<std::string, std::shared_ptr<Value>> variables;
  std::map<std::string, std::shared_ptr<const Closure>> procedures;  // by name and sorts

  // A declaration's kind is its sort.
  void declare(const Term& it) { variables[it.text] = std::make_shared<Value>(Value{it.kind}); }
};

struct Closure {
  const Term* procedure;
  Environment environment;
};

Value truth(bool holds) { return {"bool", holds ? 1 : 0}; }

Value integer(std::int64_t number, const Term& operation) {
  if (number < INT32_MIN || number > INT32_MAX) throw Stop{operation.line, "overflow"};
  return {"int", number};
}

Value evaluate(const Term& e, const Environment& environment) {
  const auto part = [&](int i) { return evaluate(e[i], environment); };
  if (e.kind == "number") return {"int", std::stoll(e.text)};
  if (e.kind == "true" || e.kind == "false") return truth(e.kind == "true");
  if (e.kind == "name") return *environment.variables.at(e.text);
  const std::int64_t a = part(0).number;
  if (e.kind == "?") return part(a == 1 ? 1 : 2);
  if (e.kind == "not") return truth(a == 0);
  if (e.kind == "negate") return integer(-a, e);
  const std::int64_t b = part(1).number;
  if (e.kind == "and") return truth(a + b == 2);
  if (e.kind == "or") return truth(a + b > 0);
  if (e.kind == "==") return truth(a == b);
  if (e.kind == "<=") return truth(a <= b);
  if (e.kind == "+") return integer(a + b, e);
  if (e.kind == "-") return integer(a - b, e);
  if (e.kind == "*") return integer(a * b, e);
  if (b == 0) throw Stop{e.line, "division by zero"};
  return integer(a / b, e);
}

void execute(const Term& c, const Environment& environment, Fuel& fuel);

void call(const Term& c, const Environment& caller, Fuel& fuel) {
  std::string key = c.text;
  std::vector<std::shared_ptr<Value>> locations;
  for (const Term& value : c[0].parts) {
    locations.push_back(std::make_shared<Value>(evaluate(value, caller)));
    key += concat(' ', locations.back()->sort);
  }
  for (const Term& reference : c[1].parts) {
    locations.push_back(caller.variables.at(reference.text));
    key += concat(" ref ", locations.back()->sort);
  }
  auto [procedure, environment] = *caller.procedures.at(key);
  auto location = locations.begin();
  for (const int side : {0, 1}) {
    for (const Term& each : (*procedure)[side].parts)
      environment.variables[each.text] = *location++;
  }
  execute((*procedure)[2], environment, fuel);
}

void execute(const Term& c, const Environment& environment, Fuel& fuel) {
  fuel.spend();
  const auto holds = [&] { return evaluate(c[0], environment).number == 1; };
  if (c.kind == ":=") {
    *environment.variables.at(c[0].text) = evaluate(c[1], environment);
  } else if (c.kind == "while") {
    while (holds()) execute(c[1], environment, fuel);
  } else if (c.kind == "if" || c.kind == "if else") {
    const std::size_t branch = holds() ? 1 : 2;
    if (branch < c.parts.size()) execute(c[branch], environment, fuel);
  } else if (c.kind == "call") {
    call(c, environment, fuel);
  } else {
    Environment inner = environment;
    for (const Term& each : c.parts) {
      each.kind == "var" ? inner.declare(each[0]) : execute(each, inner, fuel);
    }
  }
}

}  // namespace

void interpret(const Term& program, Trial& trial) {
  Environment environment;
  for (const Term& item : program[0].parts) {
    if (item.kind == "global") {
      environment.declare(item[0]);
      continue;
    }
    std::string key = item.text;
    for (const Term& value : item[0].parts) key += concat(' ', value.kind);
    for (const Term& reference : item[1].parts) key += concat(" ref ", reference.kind);
    environment.procedures[key] = std::make_shared<Closure>(Closure{&item, environment});
  }

  const std::vector<Term>& state = program[1].parts;
  for (const Term& parameter : state) environment.declare(parameter);
  for (const auto& [name, text] : trial.settings) {
    Value& value = *environment.variables.at(name);
    value.number = value.sort == "bool" ? truth(text == "true").number : std::stoll(text);
  }
  Fuel fuel;
  for (int i = 1; i <= trial.iterations; ++i) {
    execute(program[2], environment, fuel);
    for (const Term& parameter : state) {
      const auto& [sort, number] = *environment.variables.at(parameter.text);
      const std::string shown = sort == "int" ? concat(number) : number == 1 ? "true" : "false";
      trial.lines.push_back(concat("Scenario/", parameter.text, " (", i, "): ", shown));
    }
  }
}

}  // namespace simc::test::proc_semantics
