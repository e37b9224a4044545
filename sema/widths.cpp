// This file says which operands continue a formula and which begin their own, and rebuilds formulas
// at their width. A node that needs no change is kept, so a narrow program gets no new nodes.

#include "sema/widths.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <utility>

#include "ir/queries.h"
#include "sema/advice.h"
#include "support/overloaded.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

// How an operand stands to the formula of the node above it.
enum class Tie {
  Same,    // it is part of that formula
  Joined,  // it and the node's other such operands are a formula, of either width
  Free,    // it is a formula of its own, of either width
  Fixed,   // it is a formula of its own, whose value must end up in the type that it has now
};

Tie tieOf(const Expr& expr, std::size_t operand) {
  // clang-format off
  return std::visit(Overloaded{
      [](const Group&) { return Tie::Same; },
      [](const Convert&) { return Tie::Same; },
      [](const Unary&) { return Tie::Same; },
      [](const Arithmetic&) { return Tie::Same; },
      [](const Range&) { return Tie::Same; },
      [](const Compare&) { return Tie::Joined; },
      [&](const Choice& node) { return operand < node.pairs.size() ? Tie::Joined : Tie::Same; },
      [&](const BuiltinCall& node) {
        const char letter = infoOf(node.builtin).parameters[operand];
        if (sharesWidth(letter)) return Tie::Same;
        return letter == 'r' || letter == 'x' ? Tie::Free : Tie::Fixed;
      },
      [&](const Conditional&) { return operand == 0 ? Tie::Fixed : Tie::Same; },
      [](const Index&) { return Tie::Fixed; },
      [](const Call&) { return Tie::Fixed; },
      [](const Logical&) { return Tie::Fixed; },
      [](const Literal&) { return Tie::Fixed; },
      [](const Read&) { return Tie::Fixed; },
      [](const Current&) { return Tie::Fixed; },
      [](const AggregateValue&) { return Tie::Fixed; },
      [](const Self&) { return Tie::Fixed; },
      [](const Member&) { return Tie::Fixed; },
      [](const ObjectCall&) { return Tie::Fixed; },
      [](const SpaceCall&) { return Tie::Fixed; },
      [&](const Query& node) { return operand < node.set.arguments.size() ? Tie::Fixed : Tie::Free; },
  }, expr.node);
  // clang-format on
}

// Whether the node can be had at either width. Any other number is a leaf, and is converted.
bool takesAnyWidth(const Expr& expr) {
  if (const auto* call = std::get_if<BuiltinCall>(&expr.node)) {
    return sharesWidth(infoOf(call->builtin).result);
  }
  if (std::holds_alternative<AggregateValue>(expr.node)) return expr.type.isReal();
  if (const auto* query = std::get_if<Query>(&expr.node)) {
    return query->kind == QueryKind::Sum || query->kind == QueryKind::Mean;
  }
  return std::holds_alternative<Choice>(expr.node) || tieOf(expr, 0) == Tie::Same;
}

bool isWide(const Expr* formula) {
  if (!formula->type.isNumber()) return false;
  if (formula->type.isWide()) return true;
  if (!takesAnyWidth(*formula)) return false;
  if (const auto* value = std::get_if<AggregateValue>(&formula->node)) {
    return value->aggregate->term != nullptr && isWide(value->aggregate->term);
  }
  const std::vector<const Expr*> operands = operandsOf(*formula);
  for (std::size_t i = 0; i < operands.size(); ++i) {
    const Tie tie = tieOf(*formula, i);
    if ((tie == Tie::Same || tie == Tie::Free) && isWide(operands[i])) return true;
  }
  return false;
}

class Widths {
 public:
  Widths(Program& program, Diagnostics& diagnostics)
      : program_(program), diagnostics_(diagnostics), advice_(diagnostics) {}

  void run() {
    for (Definition& definition : program_.arena.all<Definition>()) settle(definition);
    for (Creation& creation : program_.arena.all<Creation>()) {
      settle(creation.count);
      for (const Expr*& argument : creation.arguments) settle(argument);
    }
    for (Stmt& stmt : program_.arena.all<Stmt>()) settle(stmt);
    for (Aggregate& aggregate : program_.arena.all<Aggregate>()) {
      if (aggregate.term != nullptr)
        aggregate.term = rebuild(aggregate.term, isWide(aggregate.term));
    }
  }

 private:
  void settle(Definition& definition) {
    for (const Expr*& size : definition.sizes) settle(size);
    for (const Expr*& entry : definition.list) settle(entry);
    settle(definition.initialiser);
    advice_.learn(definition);
  }

  void settle(Stmt& stmt) {
    // clang-format off
    std::visit(Overloaded{
        [&](Assign& node) {
          settle(node.target);
          settle(node.value);
        },
        [&](Evaluate& node) { node.call = rebuild(node.call, isWide(node.call)); },
        [&](If& node) {
          for (If::Arm& arm : node.arms) settle(arm.condition);
        },
        [&](Loop& node) { settle(node.condition); },
        [&](ForEach& node) {
          for (const Expr*& argument : node.set.arguments) settle(argument);
          settle(node.set.condition);
        },
        [&](Return& node) { settle(node.value); },
        [](Block&) {},
        [](Define&) {},
        [](Break&) {},
        [](Continue&) {},
        [](Birth&) {},
        [](Fail&) {},
        [](EachRow&) {},
    }, stmt.node);
    // clang-format on
  }

  // For a formula whose value has to keep its type.
  void settle(const Expr*& formula) {
    if (formula == nullptr) return;
    const Type wanted = formula->type;
    formula = rebuild(formula, isWide(formula));
    if (formula->type == wanted) return;
    requireFit(*formula, wanted);
    formula = converted(formula, wanted);
  }

  const Expr* rebuild(const Expr* expr, bool wide) {
    if (std::holds_alternative<Literal>(expr->node)) return literal(expr, wide);
    const std::vector<const Expr*> operands = rebuildOperands(*expr, wide);
    const Type wanted = expr->type.isNumber() ? atWidth(expr->type, wide) : expr->type;
    if (std::holds_alternative<Convert>(expr->node) && operands[0]->type == wanted)
      return operands[0];

    const Type type = takesAnyWidth(*expr) ? wanted : expr->type;
    if (type != expr->type || type == kLong || operands != operandsOf(*expr)) {
      expr = make(withOperands(expr->node, operands), type, expr->span);
    }
    advice_.notice(*expr);
    return type == wanted ? expr : converted(expr, wanted);
  }

  std::vector<const Expr*> rebuildOperands(const Expr& expr, bool wide) {
    std::vector<const Expr*> operands = operandsOf(expr);
    bool joinedWide = false;
    for (std::size_t i = 0; i < operands.size(); ++i) {
      joinedWide = joinedWide || (tieOf(expr, i) == Tie::Joined && isWide(operands[i]));
    }
    for (std::size_t i = 0; i < operands.size(); ++i) {
      const Expr*& operand = operands[i];
      switch (tieOf(expr, i)) {
        case Tie::Same: operand = rebuild(operand, wide); break;
        case Tie::Joined: operand = rebuild(operand, joinedWide); break;
        case Tie::Free: operand = rebuild(operand, isWide(operand)); break;
        case Tie::Fixed: settle(operand); break;
      }
    }
    return operands;
  }

  // A real is read again from its digits, so that 0.1 is the double nearest to it.
  const Expr* literal(const Expr* expr, bool wide) {
    if (!expr->type.isNumber()) return expr;
    const Type type = atWidth(expr->type, wide);
    Value value = valueOf(type, std::get<Literal>(expr->node).value);
    if (type == kDouble && expr->type == kFloat) {
      value = std::strtod(std::string(expr->span.text()).c_str(), nullptr);
    }
    if (std::isinf(toDouble(value))) reportTooLarge(expr->span, type);
    return type == expr->type ? expr : make(Literal{value}, type, expr->span);
  }

  // Checks the literals that can be the value of a wide formula against the narrow type it goes to.
  void requireFit(const Expr& formula, const Type& narrow) {
    if (const auto* choice = std::get_if<Choice>(&withoutBrackets(formula).node)) {
      for (const Choice::Pair& pair : choice->pairs) requireFit(*pair.value, narrow);
    }
    const double value = toDouble(literalValue(formula).value_or(0));
    const bool fits = narrow.isReal()
                          ? std::isinf(value) || std::isfinite(static_cast<float>(value))
                          : value >= std::numeric_limits<std::int32_t>::min() &&
                                value <= std::numeric_limits<std::int32_t>::max();
    if (!fits) reportTooLarge(formula.span, narrow);
  }

  void reportTooLarge(Span span, const Type& type) {
    const char* limit = type == kInt     ? "an int, which goes up to 2147483647"
                        : type == kFloat ? "a float, which goes up to about 3.4e38"
                                         : "a double, which goes up to about 1.8e308";
    Diagnostic& report = diagnostics_.report(Problem::NumberOutOfRange, span,
                                             concat("this number is too large for ", limit));
    if (!type.isWide()) report.hint(concat("a ", spelling(atWidth(type, true)), " holds more"));
  }

  const Expr* converted(const Expr* expr, const Type& type) {
    return make(Convert{expr}, type, expr->span);
  }

  // A long never wraps or saturates, neither in arithmetic nor on its way to an int.
  const Expr* make(Expr::Node node, const Type& type, Span span) {
    Expr* expr = program_.arena.make(Expr{std::move(node), type, span});
    expr->checked = mustBeChecked(*expr);
    return expr;
  }

  Program& program_;
  Diagnostics& diagnostics_;
  ConstantAdvice advice_;
};

}  // namespace

void settleWidths(Program& program, Diagnostics& diagnostics) {
  Widths(program, diagnostics).run();
}

}  // namespace simc::sema
