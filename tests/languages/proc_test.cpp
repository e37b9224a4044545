// This test generates programs of the procedure language, and holds their compiled code to the
// interpreter. They draw on few names, so that hiding, overloading and aliases are common.
#include <gtest/gtest.h>

#include <set>

#include "support/text.h"
#include "tests/languages/proc_semantics.h"

namespace simc::test::proc_semantics {
namespace {

Forms forms() {
  return {
      {"program", {"$0 program p ( $0 ) $0"}},
      {"items", {"$0|"}},
      {"global", {"var $0 ;|"}},
      {"procedure", {"procedure # ( $0 $0 ) $0"}},
      {"list", {"$0,"}},
      {"ref parameters", {"; ref $0,"}},
      {"references", {"; $0,"}},
      {"none", {";|"}},
      {"int", {"# : int"}},
      {"bool", {"# : bool"}},
      {"block", {"{ $0;|| ;|| }"}},
      {"var", {"var $0"}},
      {":=", {"$0 := $0"}},
      {"while", {"while $0 do $0"}},
      {"if", {"if $0 then $0"}},
      {"if else", {"if $0 then $0 else $0"}},
      {"call", {"call # ( $0 $0 )"}},
      {"?", {"$1 ? $0 : $0", 0}},
      {"or", {"$1 or|∨ $2", 1}},
      {"and", {"$2 and|∧ $3", 2}},
      {"not", {"not|¬ $3", 3}},
      {"==", {"$5 ==|= $5", 4}},
      {"<=", {"$5 <=|≤ $5", 4}},
      {"+", {"$5 @+ $6", 5}},
      {"-", {"$5 @- $6", 5}},
      {"*", {"$6 @* $7", 6}},
      {"/", {"$6 @/ $7", 6}},
      {"negate", {"- $7", 7}},
      {"true", {"true"}},
      {"false", {"false"}},
      {"number", {"#"}},
      {"name", {"#"}},
  };
}

// Whether an `else` after it would be taken by an `if` inside it.
bool isOpen(const Term& command) {
  return command.kind == "if" ||
         ((command.kind == "if else" || command.kind == "while") && isOpen(command.parts.back()));
}

struct Generator {
  using Scope = std::map<std::string, std::string>;  // the sort of each name

  Dice& dice;
  std::vector<Term> procedures{};  // their headers

  std::string sort() { return dice.word({"int", "int", "bool"}); }
  Term declaration() { return {sort(), {}, dice.word({"a", "b", "c", "p", "skip", "end"})}; }

  // `n` and `t` are never hidden, so there is always one of each sort.
  Term variable(const Scope& scope, const std::string& wanted) {
    std::vector<std::string> names;
    for (const auto& [name, itsSort] : scope) {
      if (itsSort == wanted) names.push_back(name);
    }
    return named(dice.among(names));
  }

  Term value(const Scope& scope, const std::string& wanted, int depth) {
    const auto of = [&](const std::string& each) { return value(scope, each, depth - 1); };
    if (depth == 0 || dice.percent(25)) {
      if (dice.percent(55)) return variable(scope, wanted);
      if (wanted == "bool") return {dice.word({"true", "false"})};
      return numeral(dice.percent(3) ? dice.word({"2147483647", "-2147483648", "46341", "-1"})
                                     : concat(dice.between(1, 9)));
    }
    if (dice.percent(15)) return {"?", {of("bool"), of(wanted), of(wanted)}};
    if (dice.percent(15)) return {wanted == "int" ? "negate" : "not", {of(wanted)}};
    if (wanted == "int") {
      if (dice.percent(12)) return {"/", {of("int"), dice.percent(85) ? numeral("-3") : of("int")}};
      return {dice.word({"+", "+", "-", "*"}), {of("int"), of("int")}};
    }
    const std::string kind = dice.word({"and", "or", "==", "<="});
    const std::string operands = kind == "==" ? sort() : kind == "<=" ? "int" : "bool";
    return {kind, {of(operands), of(operands)}};
  }

  Term call(const Scope& scope) {
    const Term& header = dice.among(procedures);
    Term made{"call", {{"list"}, {header[1].parts.empty() ? "none" : "references"}}, header.text};
    for (const Term& it : header[0].parts) made.parts[0].parts.push_back(value(scope, it.kind, 2));
    for (const Term& it : header[1].parts) made.parts[1].parts.push_back(variable(scope, it.kind));
    return made;
  }

  // The counter is not in the scope, so nothing else changes it.
  Term loop(const Scope& scope, int depth) {
    const Term i = named("i");
    const Term count{":=", {i, {"+", {i, numeral("1")}}}};
    const Term test{"<=", {i, numeral(concat(dice.between(0, 2)))}};
    const Term body{"block", {command(scope, depth - 1), count}};
    return {"block", {{"var", {{"int", {}, "i"}}}, {"while", {test, body}}}};
  }

  Term command(const Scope& scope, int depth) {
    const int roll = dice.between(depth > 0 ? 0 : 4, 9);
    if (roll == 0) return block(scope, depth - 1, dice.between(0, 4));
    if (roll == 1) return loop(scope, depth);
    if (roll == 2) return {"if", {value(scope, "bool", 2), command(scope, depth - 1)}};
    if (roll == 3) {
      Term yes = command(scope, depth - 1);
      if (isOpen(yes)) yes = {"block", {yes}};
      return {"if else", {value(scope, "bool", 2), yes, command(scope, depth - 1)}};
    }
    if (roll < 7 && !procedures.empty()) return call(scope);
    const std::string wanted = sort();
    return {":=", {variable(scope, wanted), value(scope, wanted, 3)}};
  }

  Term block(Scope scope, int depth, int length) {
    Term made{"block"};
    while (length-- > 0) {
      made.parts.push_back(dice.percent(15) ? Term{"var", {declaration()}} : command(scope, depth));
      const Term& last = made.parts.back();
      if (last.kind == "var") scope[last[0].text] = last[0].kind;
    }
    return made;
  }

  // Now and then it is long enough to be split.
  Term body(const Scope& scope) {
    return block(scope, 2, dice.percent(6) ? 45 : dice.between(1, 6));
  }

  // Adds them to the scope. `taken` has the names of this header so far.
  Term parameters(int most, Scope& scope, std::set<std::string>& taken) {
    Term list{"list"};
    for (int i = dice.between(0, most); i > 0; --i) {
      const Term each = declaration();
      if (!taken.insert(each.text).second) continue;
      scope[each.text] = each.kind;
      list.parts.push_back(each);
    }
    return list;
  }

  Term program() {
    Scope globals{{"n", "int"}, {"t", "bool"}};
    Term items{"items", {{"global", {{"int", {}, "n"}}}, {"global", {{"bool", {}, "t"}}}}};
    std::set<std::string> declared;
    for (int i = dice.between(0, 5); i > 0; --i) {
      for (const Term& each : parameters(1, globals, declared).parts) {
        items.parts.push_back({"global", {each}});
      }
      Scope scope = globals;
      std::set<std::string> taken;
      Term header{"procedure", {parameters(2, scope, taken), parameters(3, scope, taken)}};
      header.text = dice.word({"p", "q"});
      header.parts[1].kind = header[1].parts.empty() ? "none" : "ref parameters";
      std::string signature = header.text + '(';
      for (const Term& side : header.parts) {
        for (const Term& each : side.parts) signature += side.kind + each.kind;
      }
      if (!declared.insert(signature).second) continue;
      items.parts.push_back({"procedure", {header[0], header[1], body(scope)}, header.text});
      procedures.push_back(header);
    }
    std::set<std::string> taken;
    Term state = parameters(8, globals, taken);
    // The globals are not reported, so the program ends by copying one into the state.
    state.parts.push_back({"int", {}, "seen"});
    const Term main{"block", {body(globals), {":=", {named("seen"), named("n")}}}};
    return {"program", {items, state, main}};
  }
};

TEST(ProcedureLanguage, CompiledCodeDoesWhatTheRulesSay) {
  expectAgreement(".proc", 120, {"overflow", "division by zero"}, [](Trial& trial, Dice& dice) {
    Term program = Generator{dice}.program();
    trial.source = written(program, forms(), dice);
    for (const Term& each : program[1].parts) {
      if (dice.percent(40)) continue;
      trial.settings[each.text] =
          each.kind == "int" ? concat(dice.between(-9, 9)) : dice.word({"true", "false"});
    }
    interpret(program, trial);
  });
}

}  // namespace
}  // namespace simc::test::proc_semantics
