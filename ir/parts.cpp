// This file knows where each kind of statement keeps its parts.

#include "ir/parts.h"

#include "ir/queries.h"
#include "support/overloaded.h"

namespace simc::ir {

const Stmt* mapParts(const Builder& build, const Stmt* stmt, const ExprMap& onExpr,
                     const StmtMap& onStmt) {
  bool changed = false;
  const auto update = [&](auto*& part, const auto& map) {
    const auto* before = part;
    if (part != nullptr) part = map(part);
    changed = changed || part != before;
  };
  const auto updateAll = [&](auto& parts, const auto& map) {
    for (auto*& part : parts) update(part, map);
  };
  Stmt copy = *stmt;
  // clang-format off
  std::visit(Overloaded{
      [&](Block& node) {
        updateAll(node.statements, onStmt);
        std::erase(node.statements, nullptr);
      },
      [&](Define& node) {
        Definition definition = *node.definition;
        updateAll(definition.sizes, onExpr);
        update(definition.initialiser, onExpr);
        updateAll(definition.list, onExpr);
        if (changed) node.definition = build.make(std::move(definition));
      },
      [&](Assign& node) {
        update(node.target, onExpr);
        update(node.value, onExpr);
      },
      [&](Evaluate& node) { update(node.call, onExpr); },
      [&](If& node) {
        for (If::Arm& arm : node.arms) {
          update(arm.condition, onExpr);
          update(arm.body, onStmt);
        }
        update(node.otherwise, onStmt);
      },
      [&](Loop& node) {
        update(node.condition, onExpr);
        update(node.body, onStmt);
        update(node.step, onStmt);
      },
      [&](Return& node) { update(node.value, onExpr); },
      [&](Birth& node) {
        Creation creation = *node.creation;
        update(creation.count, onExpr);
        updateAll(creation.arguments, onExpr);
        if (changed) node.creation = build.make(std::move(creation));
      },
      [&](Fail& node) {
        for (auto& part : node.message) {
          if (auto* number = std::get_if<const Expr*>(&part)) update(*number, onExpr);
        }
      },
      [&](EachRow& node) { update(node.body, onStmt); },
      [&](ForEach& node) {
        updateAll(node.set.arguments, onExpr);
        update(node.set.condition, onExpr);
        update(node.body, onStmt);
      },
      [](Break&) {},
      [](Continue&) {},
  }, copy.node);
  // clang-format on
  return changed ? build.make(std::move(copy)) : stmt;
}

const Stmt* mapExpressions(const Builder& build, const Stmt* stmt, const ExprMap& map) {
  return mapParts(build, stmt, map,
                  [&](const Stmt* inner) { return mapExpressions(build, inner, map); });
}

const Expr* mapOperands(const Builder& build, const Expr* expr, const ExprMap& map) {
  const Exprs before = operandsOf(*expr);
  Exprs after;
  for (const Expr* operand : before) after.push_back(map(operand));
  if (after == before) return expr;
  Expr made{withOperands(expr->node, after), expr->type, expr->span};
  made.checked = expr->checked && canOverflow(made);
  return build.make(std::move(made));
}

}  // namespace simc::ir
