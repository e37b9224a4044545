// This file changes the nodes where they are, since no check depends on what stands around it.

#include "passes/strict.h"

#include "ir/queries.h"

namespace simc::passes {
namespace {

using namespace ir;

const Expr& withoutConversion(const Expr& expr) {
  const auto* convert = std::get_if<Convert>(&expr.node);
  return convert != nullptr ? *convert->operand : expr;
}

// The amount may be a double, and the sum is then made in 64 bits and rounded.
void checkAccumulation(Program& program, Assign& assign) {
  const auto* sum = std::get_if<Arithmetic>(&withoutConversion(*assign.value).node);
  if (assign.target->type != kFloat || sum == nullptr || !startsFromCurrent(*assign.value)) return;
  if (sum->op != ArithmeticOp::Add && sum->op != ArithmeticOp::Subtract) return;

  const Expr* amount = sum->right;
  if (sum->op == ArithmeticOp::Subtract) {
    amount = program.arena.make(Expr{Unary{UnaryOp::Negate, amount}, amount->type, amount->span});
  }
  assign.value = program.arena.make(Expr{
      BuiltinCall{Builtin::Accumulate, {&withoutConversion(*sum->left), amount}}, kFloat, sum->at});
}

// A sum is made in 64 bits, so as a float it has a last conversion that can overflow.
void checkRounding(Program& program, Expr& value) {
  if (!std::holds_alternative<AggregateValue>(value.node) || value.type != kFloat) return;
  value.node = Convert{program.arena.make(Expr{value.node, kDouble, value.span})};
}

}  // namespace

void addStrictChecks(Work& work) {
  if (!work.options.strict) return;
  Program& program = work.program;
  program.strict = true;
  for (Stmt& stmt : program.arena.all<Stmt>()) {
    if (auto* assign = std::get_if<Assign>(&stmt.node)) checkAccumulation(program, *assign);
  }
  std::deque<Expr>& all = program.arena.all<Expr>();
  // Checks are added to the same list, so no iterator would stay valid.
  const std::size_t before = all.size();
  for (std::size_t i = 0; i < before; ++i) {
    checkRounding(program, all[i]);
    all[i].checked = canOverflow(all[i]);
  }
}

}  // namespace simc::passes
