// This file writes state machines, updates of fields, early returns and small loops. The fields and
// tables that it names are defined in microsimulation.cpp.
#include "tests/oracle/generator/routines.h"

#include "support/text.h"

namespace simc::generator {

std::string Routines::freshName(std::string_view prefix) { return concat(prefix, ++names_); }

std::string Routines::helper() {
  using enum Sort;
  Term call{dice_.oneOf({Chance, Chance, Amount, Count, Flag}), freshName("f")};
  const std::size_t outer = quantities_.terms.size();
  // In a type, the body may read the fields too.
  for (const Term& term : quantities_.terms) call.sources |= term.sources & Traits;
  std::vector<std::string> parameters;
  for (int left = dice_.between(0, 2); left > 0; --left) {
    const Sort sort =
        call.arguments.emplace_back(dice_.oneOf({Chance, Amount, Count, Flag, State}));
    quantities_.terms.push_back({sort, freshName("x"), Traits});
    parameters.push_back(concat(quantities_.typeOf(sort), ' ', quantities_.terms.back().pattern));
  }
  std::string code =
      fill("$ $($) {\n", {quantities_.typeOf(call.sort), call.pattern, joined(parameters, ", ")});
  while (dice_.percent(35)) {
    code += fill("if ($) return $;\n",
                 {quantities_.of(Flag, Traits, 1), quantities_.of(call.sort, Traits, 0)});
  }
  code += fill("return $;\n}\n", {quantities_.of(call.sort, Traits, 1)});
  call.pattern += concat('(', joined(std::vector<std::string>(parameters.size(), "$"), ", "), ')');
  quantities_.terms.resize(outer);
  quantities_.terms.push_back(call);
  return code;
}

std::string Routines::steps(int count) {
  const std::size_t outer = quantities_.terms.size();
  std::string code;
  for (int i = 0; i < count; ++i) code += step();
  quantities_.terms.resize(outer);
  return code;
}

std::string Routines::openingSteps(bool counts) {
  using enum Sort;
  const auto amount = [&](Dependence sources) { return quantities_.of(Amount, sources, 0); };
  const std::vector<std::string> all{
      fill("cost += $ * income / (1.0 + frailty);\n", {amount(Traits)}),
      fill("cost += flow[state][state] / (1.0 + risk[state]) + $;\n", {amount(TheDay)}),
      fill("cost = cost / (1.5 + frailty) + (0.0 ... 3.0) * $ - frailty;\n", {amount(0)}),
      fill("if (bernoulli($)) spell = $;\n",
           {quantities_.of(Chance, TheDay, 1), quantities_.literal(Count)}),
      "active = bernoulli(frailty) != active;\n",
      counts ? "if (active) cases++;\n" : ""};
  std::string code;
  for (const std::string& each : all) {
    if (dice_.percent(85)) code.insert(dice_.percent(50) ? 0 : code.size(), each);
  }
  return code;
}

std::string Routines::step() {
  if (hazards > 0 && dice_.percent(25)) return hazard();
  if (!events.empty() && dice_.percent(20)) {
    return fill("if ($ && $) $\n",
                {condition(), quantities_.drawn(Sort::Flag), dice_.among(events)});
  }
  const int roll = dice_.between(nesting_ == 0 ? 0 : nesting_ == 1 ? 25 : 45, 99);
  if (roll < 25) return transitions();
  if (roll < 32) return fill("if ($) $", {condition(), block(2)});
  if (roll < 39) return fill("if ($) $else $", {condition(), block(1), block(1)});
  if (roll < 45) return loop();
  if (roll < 51) return fill("if ($) return;\n", {condition()});
  if (roll < 63) return local();
  if (roll < 75) return fill("if ($) $", {condition(), update()});
  return update();
}

std::string Routines::block(int count) {
  ++nesting_;
  std::string code = fill("{\n$$}\n", {steps(count), dice_.percent(8) ? "return;\n" : ""});
  --nesting_;
  return code;
}

std::string Routines::condition() {
  if (dice_.percent(25)) return "state == " + quantities_.literal(Sort::State);
  return dice_.percent(50) ? quantities_.drawn(Sort::Flag)
                           : quantities_.of(Sort::Flag, kAnySource, 1);
}

std::string Routines::transitions() {
  if (!quantities_.plain && dice_.percent(25))
    return fill("state = $(flow[state]);\n",
                {dice_.word({"categorical", "categorical", "softmax"})});
  std::vector<std::string> arms;
  for (const std::string& state : quantities_.states) {
    if (!arms.empty() && dice_.percent(25)) continue;
    const std::string move =
        dice_.percent(50) ? fill("state = $;\n", {quantities_.drawn(Sort::State)})
                          : fill("if ($) state = $;\n",
                                 {quantities_.drawn(Sort::Flag), quantities_.literal(Sort::State)});
    arms.push_back(
        fill("if (state == $) {\n$$}", {state, move, dice_.percent(30) ? update() : ""}));
  }
  return joined(arms, dice_.percent(80) ? " else " : "\n") + "\n";
}

std::string Routines::update() {
  const auto value = [&](Sort sort) {
    return dice_.percent(30) ? quantities_.drawn(sort) : quantities_.any(sort);
  };
  switch (dice_.between(0, 7)) {
    case 0: return fill("state = $;\n", {value(Sort::State)});
    case 1:
      return dice_.word({"spell++;\n", "spell = 0;\n", "spell += 100;\n", "active = !active;\n"});
    case 2: return fill("spell $ $;\n", {dice_.word({"=", "+="}), value(Sort::Count)});
    case 3:
    case 4: return fill("active = $;\n", {quantities_.drawn(Sort::Flag)});
    default: return fill("cost $ $;\n", {dice_.word({"+=", "+=", "="}), value(Sort::Amount)});
  }
}

// Some are never used, so that the optimiser may leave out their draws.
std::string Routines::local() {
  const Sort sort =
      dice_.oneOf({Sort::Chance, Sort::Chance, Sort::Amount, Sort::Count, Sort::Flag});
  const std::string name = freshName("v");
  std::string code =
      fill("$ $ = $;\n", {quantities_.typeOf(sort), name,
                          dice_.percent(30) ? quantities_.drawn(sort) : quantities_.any(sort)});
  if (dice_.percent(25))
    code += fill("if ($) $ = $;\n", {condition(), name, quantities_.any(sort)});
  // Whatever it really depends on, it turns up in formulas of every kind.
  quantities_.terms.insert(quantities_.terms.end(), 3, {sort, name});
  return code;
}

std::string Routines::loop() {
  const std::string k = freshName("k");
  quantities_.terms.push_back({Sort::Count, k});
  const std::string exit =
      dice_.percent(25) ? fill("if ($) $;\n", {condition(), dice_.word({"break", "continue"})})
                        : "";
  std::string code =
      fill("for (int $ = 0; $ < $; $++) {\n$$}\n",
           {k, k, dice_.word({"0", "1", "2", "3", "3", "tries"}), k, exit, block(1)});
  quantities_.terms.pop_back();
  return code;
}

// Each of these could be hoisted or tabulated, and fails for all, on some day, for some object or
// in some state. It must do so only if it is reached, and only then.
std::string Routines::hazard() {
  --hazards;
  const std::string late = dice_.word({"2", "3", "260", "1025", "2049"});
  const std::string nought =
      dice_.oneOf<std::string>({"zero", "(day - 2)", "(day - 3)", concat("(id() - ", late, ')'),
                                "(age % 50)", "gap[state]", "gap[state]"});
  const std::string failing = fill(
      dice_.word(
          {"spell += abs(60 / $);", "spell += abs(7 % $);", "cost += byAge[min(abs($), 1) - 1];",
           "active = bernoulli(1.5 - min(abs($), 1));", "cost += 1.0 ... (1.0 * abs($));",
           "active = min(abs($), 1) - 0.5 : true | 1.0 : false;",
           "active = abs($) : true | zero : false;", "cost += lookup(ages, byAge, abs($) - 1);",
           "spell += (9223372036854775807 - abs($) + 1) % 3;", "assert($ != 0);"}),
      {nought});
  const std::string guard =
      dice_.oneOf<std::string>({nought + " != 0", nought + " != 0", "zero > 0", "day > 2",
                                "id() >= " + late, "spell > 150", condition()});
  return fill(dice_.percent(80) ? "if ($)\n$\n" : "if (!($)) return;\n$\n", {guard, failing});
}

}  // namespace simc::generator
