// This file tells values from the expressions around them, and remembers what each became.

#include "passes/kernels/rewriting.h"

#include "ir/queries.h"

namespace simc::passes {

using namespace ir;

const Stmt* mapValues(const Draft& draft, const Stmt* stmt, const ExprMap& map) {
  const ExprMap descend = [&](const Expr* expr) {
    if (draft.failing.contains(expr)) return expr;
    const bool isValue = draft.values.contains(expr) && !expr->type.isArray();
    return isValue ? map(expr) : mapOperands(draft.build, expr, descend);
  };
  return mapExpressions(draft.build, stmt, descend);
}

Values::Ref Substitution::operator()(Values::Ref value) {
  if (const auto found = done_.find(value); found != done_.end()) return found->second;
  Values::Ref result = replacement_(value);
  if (result == nullptr) {
    const Exprs before = operandsOf(*value);
    Exprs after;
    for (const Expr* operand : before) after.push_back((*this)(operand));
    result = after == before ? value : values_.apply(*value, after);
  }
  return done_[value] = result;
}

}  // namespace simc::passes
