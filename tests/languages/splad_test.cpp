// This test generates SPLAD programs, and holds their compiled code to the interpreter. They draw
// on few names, so that hiding and aliases are common.
#include <gtest/gtest.h>

#include <set>

#include "support/text.h"
#include "tests/languages/splad_semantics.h"

namespace simc::test::splad_semantics {
namespace {

Forms forms() {
  Forms all = {
      {"program", {"$0 $0"}},
      {"items", {"$0|"}},
      {"var", {"var # <--|← $0 ;"}},
      {"array", {"array @# [ $0 ] ;"}},
      {"filled array", {"array @# [ $0 ] <--|← $0 ;"}},
      {"proc", {"proc # $0 is $0"}},
      {"parameter", {"var #"}},
      {"list", {"( $0, )"}},
      {"none", {"()|"}},
      {"block", {"begin $0| end ;||"}},
      {"<--", {"$0 <--|← $0 ;"}},
      {"if", {"if ( $0 ) $0"}},
      {"if else", {"if ( $0 ) $0 else $0"}},
      {"while", {"while ( $0 ) $0"}},
      {"from", {"from $0 <--|← $0 to $0 step $0 $0"}},
      {"step", {"$0"}},
      {"call", {"call # $0 ;"}},
      {"OR", {"$1 OR|∨ $2", 1}},
      {"AND", {"$2 AND|∧ $3", 2}},
      {"+", {"$4 @+ $5", 4}},
      {"-", {"$4 @- $5", 4}},
      {"*", {"$5 @* $6", 5}},
      {"/", {"$5 @/ $6", 5}},
      {"negate", {"- $6", 6}},
      {"!", {"!|¬ $6", 6}},
      {"()", {"( $0 )"}},
      {"element", {"# [ $0 ]"}},
      {"true", {"true"}},
      {"false", {"false"}},
      {"number", {"#"}},
      {"name", {"#"}},
  };
  for (const std::string signs : {"=", "!=|≠", "<", ">", "<=|≤", ">=|≥"}) {
    all[signs.substr(0, signs.find('|'))] = {concat("$4 ", signs, " $4"), 3};
  }
  return all;
}

struct Generator {
  struct Variable {
    bool isNumber;
    int size = 0;  // of an array
  };
  using Scope = std::map<std::string, Variable>;

  Dice& dice;
  std::vector<Term> procedures{};                // their headers
  Scope globals{{"n", {true}}, {"t", {false}}};  // these two are never hidden

  Term small(int low, int high) { return numeral(concat(dice.between(low, high))); }
  std::string freeName() { return dice.word({"a", "b", "c", "p", "do", "and"}); }

  // Seldom any number at all, which is then likely to be no index, size or step.
  Term usually(Term proper, const Scope& scope) {
    return dice.between(0, 99) == 0 ? value(scope, true, 1) : std::move(proper);
  }

  Term place(const Scope& scope, bool isNumber, bool mayBeElement = true) {
    std::vector<std::string> names;
    for (const auto& [name, it] : scope) {
      if (it.isNumber == isNumber && (it.size == 0 || mayBeElement)) names.push_back(name);
    }
    const std::string name = dice.among(names);
    const int size = scope.at(name).size;
    return size == 0 ? named(name) : Term{"element", {usually(small(1, size), scope)}, name};
  }

  Term value(const Scope& scope, bool isNumber, int depth) {
    const auto of = [&](bool number) { return value(scope, number, depth - 1); };
    if (depth == 0 || dice.percent(30)) {
      if (dice.percent(55)) return place(scope, isNumber);
      if (!isNumber) return {dice.word({"true", "false"})};
      if (dice.percent(2)) return numeral('9' + std::string(307, '0'));
      return dice.percent(25) ? numeral(dice.word({"0.1", "2.5", "00.75", "0"})) : small(1, 9);
    }
    if (dice.percent(10)) return {"()", {of(isNumber)}};
    if (dice.percent(15)) return {isNumber ? "negate" : "!", {of(isNumber)}};
    if (isNumber) {
      if (dice.percent(15)) return {"/", {of(true), dice.percent(85) ? small(3, 7) : of(true)}};
      return {dice.word({"+", "-", "*"}), {of(true), of(true)}};
    }
    if (dice.percent(35)) return {dice.word({"AND", "OR"}), {of(false), of(false)}};
    const std::string kind = dice.word({"=", "!=", "<", ">", "<=", ">="});
    const bool onNumbers = (kind != "=" && kind != "!=") || dice.percent(60);
    return {kind, {of(onNumbers), of(onNumbers)}};
  }

  Term declaration(Scope& scope, const std::string& name) {
    Variable it{dice.percent(70), dice.percent(30) ? dice.between(1, 3) : 0};
    Term made{"var", {value(scope, it.isNumber, 2)}, name};
    if (it.size > 0) {
      const Term size = numeral(concat(it.size));
      made = {"filled array",
              {dice.percent(4) ? Term{"/", {size, numeral("4")}} : size, made[0]},
              name};
      if (it.isNumber && dice.percent(40)) made = {"array", {made[0]}, name};
    }
    scope[name] = it;
    return made;
  }

  Term branch(const Scope& scope, int depth) {
    Term made{"if", {value(scope, false, 2), block(scope, depth - 1)}};
    if (dice.percent(40)) return made;
    return {"if else",
            {made[0], made[1], dice.percent(40) ? branch(scope, depth) : block(scope, 0)}};
  }

  Term command(const Scope& scope, int depth) {
    const int roll = dice.between(depth > 0 ? 0 : 3, 9);
    if (roll == 0) return branch(scope, depth);
    if (roll == 1) {
      // The counter is not in the scope, so nothing else changes it.
      const Term i = named("i");
      Term body = block(scope, depth - 1);
      body.parts.push_back({"<--", {i, {"+", {i, numeral("1")}}}});
      const Term loop{"while", {{"<", {i, small(0, 3)}}, body}};
      return {"if", {{"true"}, {"block", {{"var", {numeral("0")}, "i"}, loop}}}};
    }
    if (roll == 2) {
      const Term step = numeral(dice.percent(4) ? "0" : dice.word({"1", "2", "-1", "0.7", "-0.5"}));
      return {"from",
              {place(scope, true, false),
               usually(small(-2, 2), scope),
               small(-2, 2),
               {"step", {usually(step, scope)}},
               block(scope, depth - 1)}};
    }
    if (roll < 6 && !procedures.empty()) {
      const Term& header = dice.among(procedures);
      Term arguments = header[0];
      for (Term& each : arguments.parts) each = value(scope, true, dice.between(0, 1));
      return {"call", {arguments}, header.text};
    }
    const bool isNumber = dice.percent(75);
    return {"<--", {place(scope, isNumber), value(scope, isNumber, 3)}};
  }

  // `taken` has the names that its scope already has.
  Term block(Scope scope, int depth, int length = 2, std::set<std::string> taken = {}) {
    Term made{"block"};
    for (int i = dice.between(length / 2, length); i > 0; --i) {
      const std::string name = freeName();
      const bool declares = dice.percent(20) && taken.insert(name).second;
      made.parts.push_back(declares ? declaration(scope, name) : command(scope, depth));
    }
    return made;
  }

  // Now and then there are enough commands to be split.
  int length() { return dice.percent(6) ? 50 : 5; }

  Term procedure() {
    Scope scope = globals;
    std::set<std::string> taken;
    for (int i = dice.between(0, 3); i > 0; --i) taken.insert(freeName());
    Term parameters{taken.empty() ? "none" : "list"};
    for (const std::string& name : taken) {
      parameters.parts.push_back({"parameter", {}, name});
      scope[name] = {true};
    }
    const std::string name(1, static_cast<char>('p' + procedures.size()));
    Term made{"proc", {parameters, block(scope, 2, length(), taken)}, name};
    procedures.push_back({"proc", {parameters}, name});
    return made;
  }

  Term program() {
    Term items{"items", {{"var", {small(1, 3)}, "n"}, {"var", {{"true"}}, "t"}}};
    for (int i = dice.between(1, 8); i > 0; --i) {
      const std::string name = freeName();
      const bool declares = !globals.contains(name) && dice.percent(65);
      items.parts.push_back(declares ? declaration(globals, name) : procedure());
    }
    Term commands{"items"};
    for (int i = length(); i > 0; --i) commands.parts.push_back(command(globals, 2));
    return {"program", {items, commands}};
  }
};

TEST(Splad, CompiledCodeDoesWhatTheRulesSay) {
  const std::vector<std::string> errors = {"overflow", "division by zero", "index", "size", "step"};
  expectAgreement(".splad", 120, errors, [](Trial& trial, Dice& dice) {
    Generator generator{dice};
    Term program = generator.program();
    trial.source = written(program, forms(), dice);
    for (const auto& [name, it] : generator.globals) {
      if (it.size > 0 || dice.percent(70)) continue;
      trial.settings[name] = it.isNumber ? dice.word({"2", "-0.25"}) : dice.word({"true", "false"});
    }
    interpret(program, trial);
  });
}

}  // namespace
}  // namespace simc::test::splad_semantics
