// The evaluator starts from sema's tree, so it cannot see a mistake in the width of a formula. This
// test writes random statements, works out every operation's type by the rule in docs/numbers.md,
// and compares that with the tree.

#include <gmock/gmock.h>

#include <array>
#include <deque>

#include "ir/queries.h"
#include "sema/analyse.h"
#include "support/render.h"
#include "support/text.h"
#include "tests/oracle/generator/dice.h"

namespace simc::oracle {
namespace {

using generator::fill;

// The letters i, l, f and d stand for the four types of number.
constexpr const char* kWidthPrelude = R"(
    int i, is[1]; long l, ls[1]; float f, fs[1]; double d, ds[1];
    int fromI(int x) { return 0; }   long fromL(long x) { return 0; }
    int fromF(float x) { return 0; } int fromD(double x) { return 0; }
    int fromB(bool x) { return 0; }
    type T { float x; void iterate(int day) {)";

// Writes one statement. Each node is given to a formula as it is written, and the formula's width
// is known only at the end.
class FormulaWriter {
 public:
  explicit FormulaWriter(generator::Dice& dice) : dice_(dice) {}

  std::string statement() {
    const bool real = dice_.percent(60);
    const bool wide = dice_.percent(30);
    Formula& formula = begin(wide);
    const std::string target(1, letterOf(real, wide));
    if (dice_.percent(70)) return fill("$ = $;", {target, of(dice_.percent(50), formula, 3)});
    nodes_.push_back({real, nullptr, wide});
    const bool amountIsReal = dice_.percent(50);
    const std::string amount = of(amountIsReal, formula, 3);
    return operation(real || amountIsReal, formula, concat(target, " *= ", amount, ';'));
  }

  // A letter for each number that is not a conversion, in the order of evaluation.
  std::string types() const {
    std::string letters;
    for (const Node& node : nodes_) {
      letters += letterOf(node.real, node.formula != nullptr ? node.formula->wide : node.wide);
    }
    return letters;
  }

 private:
  struct Formula {
    bool wide;
  };

  struct Node {
    bool real;
    const Formula* formula;  // null for a leaf, which has a width of its own
    bool wide = false;
  };

  static char letterOf(bool real, bool wide) { return "ilfd"[(real ? 2 : 0) + (wide ? 1 : 0)]; }

  Formula& begin(bool wide = false) { return formulas_.emplace_back(Formula{wide}); }

  std::string operation(bool real, Formula& formula, std::string text) {
    nodes_.push_back({real, &formula});
    return text;
  }

  std::string leaf(bool real, bool wide, Formula& formula, std::string text) {
    formula.wide = formula.wide || wide;
    nodes_.push_back({real, nullptr, wide});
    return text;
  }

  std::string variable(bool real, Formula& formula) {
    const bool wide = dice_.percent(12);
    return leaf(real, wide, formula, std::string(1, letterOf(real, wide)));
  }

  std::string of(bool real, Formula& formula, int height) {
    if (height == 0 || dice_.percent(10)) {
      return dice_.percent(60) ? variable(real, formula)
                               : operation(real, formula, real ? "0.1" : "3");
    }
    return dice_.percent(65) ? within(real, formula, height - 1)
                             : across(real, formula, height - 1);
  }

  // These continue the formula.
  std::string within(bool real, Formula& formula, int height) {
    const auto same = [&] { return of(real, formula, height); };
    const auto any = [&] { return of(real && dice_.percent(70), formula, height); };
    switch (dice_.between(0, 6)) {
      case 0: return fill(real ? "floatify($)" : "intify($)", {of(!real, formula, height)});
      case 1:
        return operation(real, formula,
                         fill("$($)", {real ? dice_.word({"exp", "logistic", "exponential"})
                                            : dice_.word({"floor", "round"}),
                                       of(true, formula, height)}));
      case 2:
        return operation(real, formula,
                         fill(dice_.word({"(-($))", "abs($)"}), {variable(real, formula)}));
      case 3:
        return operation(real, formula,
                         fill(real ? dice_.word({"normal($, $)", "atan2($, $)"}) : "max($, $)",
                              {same(), any()}));
      case 4:
        return operation(
            real, formula,
            fill("($ $ $)", {same(), dice_.word({"/", "%", "..."}), variable(real, formula)}));
      default:
        return operation(real, formula,
                         fill("($ $ $)", {any(), dice_.word({"+", "-", "*", "^"}), same()}));
    }
  }

  // These hold further formulas.
  std::string across(bool real, Formula& formula, int height) {
    const auto own = [&](bool isReal, bool goesWide = false) {
      return of(isReal, begin(goesWide), height);
    };
    const bool wide = dice_.percent(20);
    const int roll = dice_.between(0, 5);
    if (roll == 0) {
      Formula& weights = begin();
      const std::array parts{of(true, weights, height), of(false, weights, height),
                             of(real, formula, height), of(real, formula, height)};
      return operation(real, formula,
                       fill("($ : $ | $ : $)", {parts[0], parts[2], parts[1], parts[3]}));
    }
    if (roll == 1)
      return leaf(real, wide, formula, concat(letterOf(real, wide), "s[", own(false), ']'));
    if (real) {
      Formula& term = begin();
      const std::string field = leaf(true, false, term, "T.x");
      const std::string text =
          operation(true, term, concat(field, " * ", variable(roll < 4, term)));
      formula.wide = formula.wide || term.wide;
      return operation(true, formula, concat(dice_.word({"sum(", "mean("}), text, ')'));
    }
    if (roll == 2) {
      Formula& sides = begin();
      return leaf(false, false, formula,
                  fill("fromB($ < $)", {of(dice_.percent(50), sides, height),
                                        of(dice_.percent(50), sides, height)}));
    }
    if (roll == 3) {
      return leaf(
          false, false, formula,
          fill(dice_.word({"poisson($)", "fromB(bernoulli($))", "fromB(isnan($))"}), {own(true)}));
    }
    if (roll == 4)
      return leaf(false, wide, formula, fill(wide ? "fromL($)" : "fromI($)", {own(false, wide)}));
    return leaf(false, false, formula,
                fill(wide ? "fromD($)" : "fromF($)", {own(dice_.percent(50), wide)}));
  }

  generator::Dice& dice_;
  std::deque<Formula> formulas_;
  std::vector<Node> nodes_;
};

// The same letters, from the tree. A `!` marks a value that passed through 32 bits on its way.
std::string typesIn(const ir::Expr& expr) {
  std::string letters;
  const auto* aggregate = std::get_if<ir::AggregateValue>(&expr.node);
  if (aggregate != nullptr) letters = typesIn(*aggregate->aggregate->term);
  for (const ir::Expr* operand : operandsOf(expr)) letters += typesIn(*operand);

  if (const auto* convert = std::get_if<ir::Convert>(&expr.node)) {
    const ir::Expr& operand = withoutBrackets(*convert->operand);
    const bool late = std::holds_alternative<ir::Convert>(operand.node) && !operand.type.isWide();
    return late && expr.type.isWide() ? letters + '!' : letters;
  }
  if (const auto* literal = std::get_if<ir::Literal>(&expr.node)) {
    if (literal->value == ir::Value(double{0.1F})) letters += '!';
  }
  const bool counts = expr.type.isNumber() && !std::holds_alternative<ir::Group>(expr.node);
  return counts ? letters + spelling(expr.type).front() : letters;
}

TEST(Widths, FollowTheRuleForWholeFormulas) {
  constexpr std::size_t kStatements = 3000;
  generator::Dice dice(1);
  std::vector<std::pair<std::string, std::string>> expected;
  std::string source = kWidthPrelude;
  while (expected.size() < kStatements) {
    FormulaWriter writer(dice);
    const std::string statement = writer.statement();
    source += '\n' + expected.emplace_back(statement, writer.types()).first;
  }
  MemoryFiles files;
  files.add("m.scenario", source + "}} create 1 of T();");
  Sources sources;
  Diagnostics diagnostics({.silent = true, .fatal = false, .disabled = {}});
  const ir::Program program = sema::analyse({"m.scenario", {}, &files}, sources, diagnostics);
  ASSERT_TRUE(program.complete) << render(diagnostics, false);

  const auto& statements = std::get<ir::Block>(program.types[0]->iterate->body->node).statements;
  ASSERT_EQ(statements.size(), kStatements);
  for (std::size_t i = 0; i < kStatements; ++i) {
    const auto& [target, value] = std::get<ir::Assign>(statements[i]->node);
    ASSERT_EQ(typesIn(*value), expected[i].second) << expected[i].first;
    ASSERT_EQ(value->type, target->type) << expected[i].first;
  }
}

}  // namespace
}  // namespace simc::oracle
