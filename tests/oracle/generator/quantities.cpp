// This file lists the operations that keep a formula within its sort, and the ways in which a
// modeller writes a draw.
#include "tests/oracle/generator/quantities.h"

#include "support/text.h"

namespace simc::generator {

Quantities::Quantities(Dice& dice) : dice_(dice) {
  using enum Sort;
  operations_ = {
      {Chance, "($ * $)", 0, {Chance, Chance}},
      {Chance, "(1.0 - $)", 0, {Chance}},
      {Chance, "(1.0 / (1 + $))", 0, {Count}},
      {Chance, "(1.0 / (1.0 + $))", 0, {Amount}},
      {Chance, "min(1.0, $ * $)", 0, {Amount, Chance}},
      {Chance, "clamp($ / 20.0 - $, 0.0, 1.0)", 0, {Amount, Chance}},
      {Chance, "(1.0 - exp(-$ / 30.0))", 0, {Amount}},
      {Chance, "(1.0 - (1.0 - $ / 2.0) ^ ($ % 9))", 0, {Chance, Count}},
      {Chance, "logistic($ / 9.0 - $)", 0, {Amount, Count}},
      {Amount, "($ + $)", 0, {Amount, Amount}},
      {Amount, "($ * $)", 0, {Amount, Chance}},
      {Amount, "($ / (0.5 + $))", 0, {Amount, Amount}},
      {Amount, "($ / 1.03 ^ ($ % 99))", 0, {Amount, Count}},
      {Amount, "abs($ - $)", 0, {Amount, Count}},
      {Amount, "sqrt($)", 0, {Amount}},
      {Amount, "floatify($)", 0, {Count}},
      {Count, "($ + $)", 0, {Count, Count}},
      {Count, "($ % 7)", 0, {Count}},
      {Count, "($ / (1 + $))", 0, {Count, Count}},
      {Count, "min($, 5)", 0, {Count}},
      {Count, "round(9.0 * $)", 0, {Chance}},
      {Flag, "($ % 7 < 5)", 0, {Count}},
      {Flag, "($ >= $)", 0, {Count, Count}},
      {Flag, "($ < $)", 0, {Amount, Amount}},
      {Flag, "($ > $)", 0, {Chance, Chance}},
      {Flag, "($ == $)", 0, {State, State}},
      {Flag, "($ != $)", 0, {Group, Group}},
      {Flag, "($ && $)", 0, {Flag, Flag}},
      {Flag, "($ || !$)", 0, {Flag, Flag}},
  };
}

std::string Quantities::typeOf(Sort sort) {
  if (sort == Sort::Flag) return "bool";
  if (sort == Sort::State) return "State";
  if (sort == Sort::Group) return "Group";
  if (dice_.percent(wideness)) return sort == Sort::Count ? "long" : "double";
  return sort == Sort::Count ? "int" : "float";
}

std::string Quantities::literal(Sort sort) {
  switch (sort) {
    case Sort::Chance:
      if (dice_.percent(15)) return dice_.word({"0.0", "1.0", "0.5", "1e-6", "0.99999994"});
      return concat("0.", dice_.between(1, 99));
    case Sort::Amount:
      return fill("$.$", {concat(dice_.between(0, 30)), concat(dice_.between(0, 99))});
    case Sort::Count: return concat(dice_.between(0, 6));
    case Sort::Flag: return dice_.word({"true", "false"});
    case Sort::State: return dice_.among(states);
    case Sort::Group: break;
  }
  return dice_.among(groups);
}

std::string Quantities::any(Sort sort, int height) {
  const auto sources = dice_.oneOf<Dependence>(
      {0, TheDay, TheDay, Traits, Traits, Category, TheDay | Category, kAnySource, kAnySource});
  return of(sort, sources, dice_.between(0, height));
}

std::string Quantities::of(Sort sort, Dependence sources, int height) {
  if (sort == Sort::State && dice_.percent(75)) {
    const bool known = std::ranges::count(terms, "state", &Term::pattern) > 0;
    return known && (sources & Category) != 0 && dice_.percent(75) ? "state" : literal(sort);
  }
  std::vector<const Term*> fitting;
  for (const Term& term : height > 0 && dice_.percent(60) ? operations_ : terms) {
    if (term.sort != sort || (term.sources & ~sources) != 0) continue;
    if (height < 0 && !term.arguments.empty()) continue;
    fitting.insert(fitting.end(), term.sources != 0 ? 4 : 1, &term);
  }
  if (fitting.empty() || dice_.percent(10)) return literal(sort);
  return written(*dice_.among(fitting), sources, height - 1);
}

std::string Quantities::written(const Term& term, Dependence sources, int height) {
  std::string text;
  auto next = term.arguments.begin();
  for (const char c : term.pattern)
    text += c == '$' ? of(*next++, sources, height) : std::string(1, c);
  return text;
}

std::string Quantities::drawn(Sort sort) {
  if (sort == Sort::Flag) return event();
  if (sort == Sort::State || sort == Sort::Group || dice_.percent(20)) return choice(sort);
  if (plain && sort == Sort::Chance) return "(0.0 ... 1.0)";
  if (plain) return fill(sort == Sort::Count ? "(0 ... ($ % 40))" : "(0.0 ... $)", {any(sort, 1)});
  if (sort == Sort::Chance) return dice_.word({"(0.0 ... 1.0)", "(0.1 ... 0.4)", "beta(2.0, 5.0)"});
  if (sort == Sort::Count) {
    return fill(dice_.word({"(0 ... ($ % 40))", "poisson($ % 4 / 2.0)", "binomial($ % 9, 0.3)"}),
                {any(sort, 1)});
  }
  return fill(dice_.word({"(0.0 ... $)", "(0.0 ... $)", "abs(normal($, 2.0))",
                          "gamma(2.0, 0.1 + $)", "exponential(0.1 + $)"}),
              {any(sort, 1)});
}

std::string Quantities::event() {
  const std::string p = any(Sort::Chance);
  switch (dice_.between(0, 9)) {
    case 0: return fill("($ : true | 1.0 - $ : false)", {p, p});
    case 1: return fill("($ $ $)", {any(Sort::Flag, 1), dice_.word({"&&", "||"}), event()});
    case 2: return fill("($ $ 0.0 ... 1.0)", {p, dice_.word({">", ">=", "<"})});
    case 3:
      return fill("($ $ $)",
                  {dice_.word({"5.0 ... 35.0", "0.0 ... 1.0", "-1.0 ... 1.0", "1 ... 6"}),
                   dice_.word({"<", "<=", ">", ">="}), any(Sort::Amount)});
    case 4:
    case 5:
    case 6: return fill("(0.0 ... 1.0 < $)", {p});
    default: return fill("bernoulli($)", {p});
  }
}

// The weights are shares with the rest left over, or any amounts.
std::string Quantities::choice(Sort sort) {
  const bool shares = dice_.percent(60);
  const int others = dice_.between(1, 3);
  std::string pairs;
  std::string rest = shares ? "1.0" : dice_.word({"1.0", "0.2", "3"});
  for (int i = 0; i < others; ++i) {
    std::string weight = any(shares || dice_.percent(50) ? Sort::Chance : Sort::Amount, 1);
    if (shares && others > 1) weight += concat(" / ", others, ".0");
    if (shares) rest += " - " + weight;
    pairs += fill("$ : $ | ", {weight, dice_.percent(70) ? literal(sort) : any(sort, 1)});
  }
  return fill("($$ : $)", {pairs, rest, dice_.percent(70) ? literal(sort) : any(sort, 0)});
}

}  // namespace simc::generator
