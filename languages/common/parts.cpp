// This file says where each kind of statement keeps its parts.

#include "languages/common/parts.h"

#include <utility>

#include "ir/queries.h"

namespace simc::languages {
namespace {

// Changes the parts of a copy of a node.
struct PartChanger {
  ir::Program& program;
  const ExprChange& onExpr;
  const StmtChange& onStmt;
  bool changed = false;

  template <typename Part>
  void change(const Part*& part, const std::function<const Part*(const Part*)>& how) {
    if (part == nullptr) return;
    const Part* before = std::exchange(part, how(part));
    changed = changed || part != before;
  }
  void change(const ir::Expr*& part) { change(part, onExpr); }
  void change(const ir::Stmt*& part) { change(part, onStmt); }
  template <typename Part>
  void change(std::vector<const Part*>& parts) {
    for (const Part*& each : parts) change(each);
  }
  void changeAll(auto&... parts) { (change(parts), ...); }

  void operator()(ir::Block& node) { change(node.statements); }
  void operator()(ir::Assign& node) { changeAll(node.target, node.value); }
  void operator()(ir::Evaluate& node) { change(node.call); }
  void operator()(ir::Loop& node) { changeAll(node.condition, node.body, node.step); }
  void operator()(ir::Return& node) { change(node.value); }
  void operator()(ir::EachRow& node) { change(node.body); }
  void operator()(ir::Break& /*node*/) {}
  void operator()(ir::Continue& /*node*/) {}

  void operator()(ir::If& node) {
    for (ir::If::Arm& arm : node.arms) changeAll(arm.condition, arm.body);
    change(node.otherwise);
  }

  void operator()(ir::Define& node) {
    ir::Definition copy = *node.definition;
    changeAll(copy.sizes, copy.initialiser, copy.list);
    if (changed) node.definition = program.arena.make(std::move(copy));
  }

  void operator()(ir::Birth& node) {
    ir::Creation copy = *node.creation;
    changeAll(copy.count, copy.arguments);
    if (changed) node.creation = program.arena.make(std::move(copy));
  }

  void operator()(ir::Fail& node) {
    for (auto& part : node.message) {
      if (auto* number = std::get_if<const ir::Expr*>(&part)) change(*number);
    }
  }
};

}  // namespace

const ir::Expr* withParts(const ir::Expr* expr, ir::Program& program, const ExprChange& onExpr) {
  const ir::Exprs before = ir::operandsOf(*expr);
  ir::Exprs after;
  for (const ir::Expr* each : before) after.push_back(onExpr(each));
  if (after == before) return expr;
  ir::Expr* copy = program.arena.make(*expr);
  copy->node = ir::withOperands(expr->node, after);
  return copy;
}

const ir::Stmt* withParts(const ir::Stmt* stmt, ir::Program& program, const ExprChange& onExpr,
                          const StmtChange& onStmt) {
  ir::Stmt copy = *stmt;
  PartChanger changer{program, onExpr, onStmt};
  std::visit(changer, copy.node);
  return changer.changed ? program.arena.make(std::move(copy)) : stmt;
}

}  // namespace simc::languages
