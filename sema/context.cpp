// This file makes nodes and scopes on behalf of the checks.

#include "sema/context.h"

namespace simc::sema {

using namespace ir;

const Expr* Context::expr(Expr::Node node, Type result, Span span) const {
  return make(Expr{std::move(node), result, span});
}

const Stmt* Context::stmt(Stmt::Node node, Span span) const {
  return make(Stmt{std::move(node), span});
}

const Expr* Context::faulty(Span span) const { return expr(Literal{}, kError, span); }

Context Context::inNewScope() const {
  Context inner = *this;
  inner.view.scope = names().scopes().open(view.scope);
  return inner;
}

void Context::postpone(std::function<void(const Context&)> check) const {
  Context then = *this;
  then.view = names().scopes().frozen(view);
  analysis.postponed.emplace_back([then, check = std::move(check)] { check(then); });
}

}  // namespace simc::sema
