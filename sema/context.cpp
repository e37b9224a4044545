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

Context Context::inNewScope(Span extent) const {
  Context inner = *this;
  inner.view.scope = names().scopes().open(view.scope, extent);
  return inner;
}

void Context::postpone(std::function<void(const Context&)> check) const {
  if (names().scopes().allRead()) return check(*this);
  Context then = *this;
  then.view = names().scopes().frozen(view);
  analysis.postponed.emplace_back([then, check = std::move(check)] { check(then); });
}

void Context::postponeIf(bool namesMember, std::function<void(const Context&)> check) const {
  namesMember ? postpone(std::move(check)) : check(*this);
}

const TypeEntity* Context::findType(std::string_view name) const {
  const auto found = analysis.types.find(name);
  return found != analysis.types.end() ? &found->second : nullptr;
}

bool Context::hasValueNamed(Span name) const {
  return names().scopes().visible(view, Space::Value, name) != nullptr;
}

}  // namespace simc::sema
