// Lowering is the base of a language's walk from its syntax tree to the middle form. It lowers the
// shared nodes of syntax.h. The language, which is `Self`, adds an overload of lower() for each of
// its other nodes, and one that it forgets fails to compile.

#pragma once

#include <type_traits>
#include <utility>
#include <variant>

#include "languages/common/checker.h"
#include "languages/common/syntax.h"

namespace simc::languages {

template <typename Self, typename Expr, typename Stmt>
class Lowering : public Checker {
 public:
  using Checker::Checker;

  const ir::Expr* value(const Expr* expr) {
    return std::visit(
        [&]<typename Node>(const Node& node) -> const ir::Expr* {
          if constexpr (std::is_same_v<Node, Skipped>) {
            return gap(expr->span);
          } else {
            return self().lower(node, expr->span);
          }
        },
        expr->node);
  }

  const ir::Stmt* statement(const Stmt* stmt) {
    return std::visit([&](const auto& node) { return self().lower(node, stmt->span); }, stmt->node);
  }

  const ir::Expr* condition(const Expr* expr) {
    return expect(self().value(expr), ir::kBool, "a condition");
  }

  // Expressions

  const ir::Expr* lower(const Number& /*node*/, Span span) { return number(span, false, span); }

  const ir::Expr* lower(const Truth& node, Span span) { return at(span).boolean(node.value); }

  const ir::Expr* lower(const Group<Expr>& node, Span span) {
    const ir::Expr* inner = self().value(node.inner);
    return at(span).expr(ir::Group{inner}, inner->type);
  }

  // A minus before a number is part of it, since the lowest whole number has no opposite.
  const ir::Expr* lower(const Prefix<Expr>& node, Span span) {
    if (node.op == UnaryOp::Negate && std::holds_alternative<Number>(node.operand->node)) {
      return number(node.operand->span, true, span);
    }
    return prefix(node.op, node.at, self().value(node.operand), span);
  }

  const ir::Expr* lower(const Infix<Expr>& node, Span span) {
    const ir::Expr* left = self().value(node.left);
    return infix(left, node.op, node.at, self().value(node.right), span);
  }

  // Statements

  const ir::Stmt* lower(const Skipped& /*node*/, Span span) { return at(span).block({}); }

  const ir::Stmt* lower(const Assign<Expr>& node, Span span) {
    const ir::Expr* target = self().value(node.target);
    return assign(target, self().value(node.value), span);
  }

  // A language with local variables opens a scope around this.
  const ir::Stmt* lower(const Block<Stmt>& node, Span span) {
    ir::Stmts statements;
    for (const Stmt* each : node.statements) statements.push_back(statement(each));
    return at(span).block(std::move(statements));
  }

  const ir::Stmt* lower(const If<Expr, Stmt>& node, Span span) {
    ir::If chain;
    for (const auto& arm : node.arms) {
      chain.arms.push_back({self().condition(arm.condition), statement(arm.body)});
    }
    if (node.otherwise != nullptr) chain.otherwise = statement(node.otherwise);
    return at(span).stmt(std::move(chain));
  }

  const ir::Stmt* lower(const While<Expr, Stmt>& node, Span span) {
    const ir::Expr* test = self().condition(node.condition);
    return at(span).loop(test, statement(node.body));
  }

 private:
  Self& self() { return static_cast<Self&>(*this); }
};

}  // namespace simc::languages
