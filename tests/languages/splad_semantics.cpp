// This file has one case for each rule. A location is a row of values, and a scalar's row has one.
#include "tests/languages/splad_semantics.h"

#include <cmath>
#include <memory>
#include <sstream>
#include <variant>

#include "support/text.h"

namespace simc::test::splad_semantics {
namespace {

using Value = std::variant<double, bool>;
using Location = std::shared_ptr<std::vector<Value>>;

Location fresh(Value value, std::size_t size = 1) {
  return std::make_shared<std::vector<Value>>(size, value);
}

// A copy of it is an inner scope.
struct Interpreter {
  struct Closure;

  Fuel& fuel;
  std::map<std::string, Location> variables{};
  std::map<std::string, std::shared_ptr<const Closure>> procedures{};

  double number(const Term& e) const { return std::get<double>(evaluate(e)); }
  bool holds(const Term& e) const { return std::get<bool>(evaluate(e)); }

  std::size_t whole(const Term& owner, double most, const char* word) const {
    const double n = number(owner[0]);
    if (n < 1 || n > most || n != std::floor(n)) throw Stop{owner.line, word};
    return static_cast<std::size_t>(n);
  }

  Value& place(const Term& e) const {
    std::vector<Value>& row = *variables.at(e.text);
    return row[e.kind == "name" ? 0 : whole(e, static_cast<double>(row.size()), "index") - 1];
  }

  Value evaluate(const Term& e) const {
    if (e.kind == "number") return std::stod(e.text);
    if (e.kind == "true" || e.kind == "false") return e.kind == "true";
    if (e.kind == "name" || e.kind == "element") return place(e);
    if (e.kind == "()") return evaluate(e[0]);
    if (e.kind == "!") return !holds(e[0]);
    if (e.kind == "negate") return -number(e[0]);
    if (e.kind == "AND") return holds(e[0]) && holds(e[1]);
    if (e.kind == "OR") return holds(e[0]) || holds(e[1]);
    const Value left = evaluate(e[0]);
    const Value right = evaluate(e[1]);
    if (e.kind == "=") return left == right;
    if (e.kind == "!=") return left != right;
    if (e.kind == "<") return left < right;
    if (e.kind == ">") return left > right;
    if (e.kind == "<=") return left <= right;
    if (e.kind == ">=") return left >= right;
    const double a = std::get<double>(left);
    const double b = std::get<double>(right);
    if (e.kind == "/" && b == 0) throw Stop{e.line, "division by zero"};
    const double result = e.kind == "+"   ? a + b
                          : e.kind == "-" ? a - b
                          : e.kind == "*" ? a * b
                                          : a / b;
    if (!std::isfinite(result)) throw Stop{e.line, "overflow"};
    return result;
  }

  void count(const Term& c) {
    const double a = number(c[1]);
    const double b = number(c[2]);
    const double s = number(c[3][0]);
    if (s == 0) throw Stop{c[3].line, "step"};
    for (int k = 0;; ++k) {
      const double value = a + k * s;
      if (s < 0 ? value < b : value > b) return;
      place(c[0]) = value;
      execute(c[4]);
    }
  }

  void call(const Term& c) const;
  void execute(const Term& c);
};

struct Interpreter::Closure {
  const Term* procedure;
  Interpreter scope;
};

void Interpreter::call(const Term& c) const {
  auto [procedure, inner] = *procedures.at(c.text);
  for (std::size_t i = 0; i < c[0].parts.size(); ++i) {
    const Term& argument = c[0][i];
    inner.variables[(*procedure)[0][i].text] =
        argument.kind == "name" ? variables.at(argument.text) : fresh(evaluate(argument));
  }
  inner.execute((*procedure)[1]);
}

void Interpreter::execute(const Term& c) {
  fuel.spend();
  if (c.kind == "var") {
    variables[c.text] = fresh(evaluate(c[0]));
  } else if (c.kind == "array" || c.kind == "filled array") {
    const std::size_t size = whole(c, INT32_MAX, "size");
    variables[c.text] = fresh(c.kind == "array" ? Value(0.0) : evaluate(c[1]), size);
  } else if (c.kind == "proc") {
    procedures[c.text] = std::make_shared<Closure>(Closure{&c, *this});
  } else if (c.kind == "<--") {
    Value& target = place(c[0]);
    target = evaluate(c[1]);
  } else if (c.kind == "if" || c.kind == "if else") {
    const std::size_t branch = holds(c[0]) ? 1 : 2;
    if (branch < c.parts.size()) execute(c[branch]);
  } else if (c.kind == "while") {
    while (holds(c[0])) execute(c[1]);
  } else if (c.kind == "from") {
    count(c);
  } else if (c.kind == "call") {
    call(c);
  } else {
    Interpreter inner = *this;
    for (const Term& each : c.parts) inner.execute(each);
  }
}

std::string shown(const Value& value) {
  std::ostringstream text;
  text.precision(17);
  std::visit([&](auto it) { text << std::boolalpha << std::scientific << it; }, value);
  return text.str();
}

}  // namespace

void interpret(const Term& program, Trial& trial) {
  Fuel fuel;
  Interpreter top{fuel};
  for (const Term& item : program[0].parts) {
    const auto set = trial.settings.find(item.text);
    if (item.kind == "var" && set != trial.settings.end()) {
      const std::string& text = set->second;
      const bool isTruth = text == "true" || text == "false";
      top.variables[item.text] = fresh(isTruth ? Value(text == "true") : Value(std::stod(text)));
    } else {
      top.execute(item);
    }
  }
  for (int i = 1; i <= trial.iterations; ++i) {
    top.execute(program[1]);
    for (const Term& item : program[0].parts) {
      if (item.kind == "proc") continue;
      int position = 0;
      for (const Value& value : *top.variables.at(item.text)) {
        const std::string index = item.kind == "var" ? "" : concat('[', ++position, ']');
        trial.lines.push_back(concat("Scenario/", item.text, index, " (", i, "): ", shown(value)));
      }
    }
  }
}

}  // namespace simc::test::splad_semantics
