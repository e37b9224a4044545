// This file has the three interpreters. The first two share the meaning of expressions, as their
// definitions do. The machine has instructions of its own for them.
#include "tests/languages/while_semantics.h"

#include <deque>
#include <optional>
#include <utility>
#include <vector>

namespace simc::test::while_semantics {
namespace {

__extension__ using Exact = __int128;

std::int64_t fitted(Exact result, int line) {
  if (result < INT64_MIN || result > INT64_MAX) throw Stop{line, "overflow"};
  return static_cast<std::int64_t>(result);
}

std::int64_t sum(const Term& a, State& state) {
  if (a.kind == "number") return std::stoll(a.text);
  if (a.kind == "name") return state[a.text];
  const Exact left = sum(a[0], state);
  const Exact right = sum(a[1], state);
  return fitted(a.kind == "+" ? left + right : a.kind == "-" ? left - right : left * right, a.line);
}

bool holds(const Term& b, State& state) {
  if (b.kind == "true" || b.kind == "false") return b.kind == "true";
  if (b.kind == "not") return !holds(b[0], state);
  if (b.kind == "and") return holds(b[0], state) && holds(b[1], state);
  const std::int64_t left = sum(b[0], state);
  return b.kind == "==" ? left == sum(b[1], state) : left <= sum(b[1], state);
}

// One transition. It gives what is still to be run, if anything is.
std::optional<Term> step(Term s, State& state) {
  if (s.kind == "if") return std::move(s.parts[holds(s[0], state) ? 1 : 2]);
  if (s.kind == "while") return Term{"if", {s[0], {";", {s[1], s}}, {"skip"}}};
  if (s.kind == ";") {
    std::optional<Term> rest = step(std::move(s.parts[0]), state);
    if (!rest) return std::move(s.parts[1]);
    s.parts[0] = std::move(*rest);
    return s;
  }
  if (s.kind == ":=") state[s[0].text] = sum(s[1], state);
  return std::nullopt;
}

struct Instruction {
  std::string name;
  const Term* origin;
  std::vector<Instruction> first{};  // the two pieces of code of a `branch` or a `loop`
  std::vector<Instruction> second{};
};
using Code = std::vector<Instruction>;

Code operator+(Code first, const Code& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Code translated(const Term& t) {
  const auto part = [&](int i) { return translated(t[i]); };
  if (t.kind == "number") return {{"push", &t}};
  if (t.kind == "name") return {{"fetch", &t}};
  if (t.kind == "true" || t.kind == "false" || t.kind == "skip") return {{t.kind, &t}};
  if (t.kind == "not") return part(0) + Code{{"not", &t}};
  if (t.kind == "and") return part(0) + Code{{"branch", &t, part(1), {{"false", &t}}}};
  if (t.kind == ":=") return part(1) + Code{{"store", &t[0]}};
  if (t.kind == ";") return part(0) + part(1);
  if (t.kind == "if") return part(0) + Code{{"branch", &t, part(1), part(2)}};
  if (t.kind == "while") return {{"loop", &t, part(0), part(1)}};
  return part(0) + part(1) + Code{{t.kind, &t}};
}

}  // namespace

State natural(const Term& s, State state, Fuel& fuel) {
  fuel.spend();
  if (s.kind == ";") return natural(s[1], natural(s[0], std::move(state), fuel), fuel);
  if (s.kind == "if") return natural(s[holds(s[0], state) ? 1 : 2], state, fuel);
  if (s.kind == "while" && holds(s[0], state)) return natural(s, natural(s[1], state, fuel), fuel);
  if (s.kind == ":=") state[s[0].text] = sum(s[1], state);
  return state;
}

State structural(const Term& statement, State state, Fuel& fuel) {
  for (std::optional<Term> rest = statement; rest; fuel.spend())
    rest = step(std::move(*rest), state);
  return state;
}

State machine(const Term& statement, State state, Fuel& fuel) {
  std::deque<Instruction> code;
  std::vector<std::int64_t> stack;
  const auto prepend = [&](const Code& more) {
    for (auto each = more.rbegin(); each != more.rend(); ++each) code.push_front(*each);
  };
  const auto pop = [&] {
    const std::int64_t top = stack.back();
    stack.pop_back();
    return top;
  };
  for (prepend(translated(statement)); !code.empty(); fuel.spend()) {
    const Instruction next = std::move(code.front());
    code.pop_front();
    const auto& [name, origin, first, second] = next;
    if (name == "push") {
      stack.push_back(std::stoll(origin->text));
    } else if (name == "fetch") {
      stack.push_back(state[origin->text]);
    } else if (name == "store") {
      state[origin->text] = pop();
    } else if (name == "true" || name == "false") {
      stack.push_back(name == "true" ? 1 : 0);
    } else if (name == "not") {
      stack.push_back(1 - pop());
    } else if (name == "branch") {
      prepend(pop() == 1 ? first : second);
    } else if (name == "loop") {
      prepend(first + Code{{"branch", origin, second + Code{next}, {{"skip", origin}}}});
    } else if (name != "skip") {
      const Exact b = pop();
      const Exact a = pop();
      const std::map<std::string, Exact> results = {
          {"+", a + b}, {"-", a - b}, {"*", a * b}, {"==", a == b}, {"<=", a <= b}};
      stack.push_back(fitted(results.at(name), origin->line));
    }
  }
  return state;
}

}  // namespace simc::test::while_semantics
