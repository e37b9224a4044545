// These tests generate While programs, and hold their compiled code to each of the three
// definitions of the language.
#include <gtest/gtest.h>

#include <algorithm>

#include "support/text.h"
#include "tests/languages/while_semantics.h"

namespace simc::test::while_semantics {
namespace {

Forms forms() {
  return {
      {"program", {"$0 ;|"}},
      {";", {"$0 ; $1", 0}},
      {":=", {"$0 =|:= $0"}},
      {"skip", {"skip"}},
      {"if", {"if $0 then $1 else $1"}},
      {"while", {"while $0 do $1"}},
      {"and", {"$1 and|&&|∧ $2", 1}},
      {"not", {"not|!|¬ $2", 2}},
      {"==", {"$0 ==|= $0", 3}},
      {"<=", {"$0 <=|≤ $0", 3}},
      {"+", {"$4 @+ $5", 4}},
      {"-", {"$4 @- $5", 4}},
      {"*", {"$5 @*|⋆|× $6", 5}},
      {"true", {"true"}},
      {"false", {"false"}},
      {"number", {"#"}},
      {"name", {"#"}},
  };
}

struct Generator {
  Dice& dice;
  int loops = 0;

  Term variable() { return named(dice.word({"x", "y", "z", "or", "_n1", "int", "X"})); }

  Term sum(int depth) {
    if (depth > 0 && dice.percent(60)) {
      return {dice.word({"+", "+", "-", "-", "*"}), {sum(depth - 1), sum(depth - 1)}};
    }
    if (dice.percent(50)) return variable();
    if (!dice.percent(4)) return numeral(concat(dice.between(0, 9)));
    return numeral(dice.word({"010", "2147483648", "3037000500", "9223372036854775807"}));
  }

  Term test(int depth) {
    if (depth > 0 && dice.percent(25)) return {"and", {test(depth - 1), test(depth - 1)}};
    if (depth > 0 && dice.percent(30)) return {"not", {test(depth - 1)}};
    if (dice.percent(15)) return {dice.word({"true", "false"})};
    return {dice.word({"==", "<=", "<="}), {sum(1), sum(2)}};
  }

  // A loop counts its passes in a variable of its own, so that it ends.
  Term loop(int depth) {
    const Term counter = named(concat("i", ++loops));
    Term goesOn{"<=", {counter, numeral(concat(dice.between(0, 3)))}};
    if (dice.percent(40)) goesOn = {"and", {goesOn, test(1)}};
    const Term count{":=", {counter, {"+", {counter, numeral("1")}}}};
    const Term whole{"while", {goesOn, {";", {statement(depth - 1), count}}}};
    return dice.percent(50) ? whole : Term{";", {{":=", {counter, numeral("0")}}, whole}};
  }

  Term statement(int depth) {
    const int roll = depth > 0 ? dice.between(0, 9) : 9;
    if (roll < 4) return {";", {statement(depth - 1), statement(depth - 1)}};
    if (roll < 6) return {"if", {test(2), statement(depth - 1), statement(depth - 1)}};
    if (roll < 8) return loop(depth);
    return dice.percent(8) ? Term{"skip"} : Term{":=", {variable(), sum(2)}};
  }
};

void gatherNames(const Term& term, std::vector<std::string>& names) {
  if (term.kind == "name" && std::ranges::count(names, term.text) == 0) names.push_back(term.text);
  for (const Term& part : term.parts) gatherNames(part, names);
}

// The three must end alike: in one state, or at one overflow.
State agreed(const Term& statement, const State& before) {
  std::vector<std::pair<State, int>> endings;
  for (const auto semantics : {natural, structural, machine}) {
    Fuel fuel{endings.empty() ? 1'000 : 1'000'000};
    try {
      endings.emplace_back(semantics(statement, before, fuel), 0);
    } catch (const Stop& stop) {
      endings.emplace_back(State(), stop.line);
    }
    EXPECT_EQ(endings.back(), endings.front());
  }
  if (endings[0].second != 0) throw Stop{endings[0].second, "overflow"};
  return endings[0].first;
}

TEST(While, ItsThreeSemanticsAndTheCompiledCodeAgree) {
  expectAgreement(".while", 120, {"overflow"}, [](Trial& trial, Dice& dice) {
    Term program{"program", {Generator{dice}.statement(dice.percent(10) ? 8 : 4)}};
    trial.source = written(program, forms(), dice);
    std::vector<std::string> names;
    gatherNames(program, names);
    State state;
    for (const std::string& name : names) {
      state[name] = dice.percent(30) ? dice.between(-9, 9) : 0;
      if (state[name] != 0) trial.settings[name] = concat(state[name]);
    }
    for (int i = 1; i <= trial.iterations; ++i) {
      state = agreed(program[0], state);
      for (const std::string& name : names) {
        trial.lines.push_back(concat("Scenario/", name, " (", i, "): ", state[name]));
      }
    }
  });
}

TEST(While, EachSemanticsComputesAFactorial) {
  const Term x = named("x");
  const Term y = named("y");
  const Term body{";", {{":=", {y, {"*", {y, x}}}}, {":=", {x, {"-", {x, numeral("1")}}}}}};
  const Term loop{"while", {{"not", {{"==", {x, numeral("1")}}}}, body}};
  EXPECT_EQ(agreed(loop, {{"x", 5}, {"y", 1}}), (State{{"x", 1}, {"y", 120}}));
}

}  // namespace
}  // namespace simc::test::while_semantics
