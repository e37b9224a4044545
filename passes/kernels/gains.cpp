// This file looks for the nodes that only one step of the optimiser makes.

#include "passes/kernels/gains.h"

#include <algorithm>

#include "ir/parts.h"
#include "ir/queries.h"
#include "passes/kernels/values.h"

namespace simc::passes {

using namespace ir;

std::set<Gain> gainsOf(const Builder& build, const Kernel& kernel) {
  std::set<Gain> gains;
  if (!kernel.derived.empty()) gains.insert(Gain::DerivedFields);
  const auto isHoisted = [&](const Variable* input) {
    return input->storage == Storage::Local && !input->type.isArray();
  };
  bool inLoop = false;
  const ExprMap onExpr = [&](const Expr* expr) {
    if (argumentsOf(expr, Builtin::Below) != nullptr) gains.insert(Gain::Thresholds);
    if (argumentsOf(expr, Builtin::Defer) != nullptr) gains.insert(Gain::Deferral);
    if (argumentsOf(expr, Builtin::Row) != nullptr) gains.insert(Gain::Stages);
    const auto* selection = as<Conditional>(expr);
    if (inLoop && selection != nullptr && selection->bothSides) gains.insert(Gain::Selections);
    const Variable* root = rootOf(*expr);
    if (!inLoop && root != nullptr && root->storage == Storage::Buffer) gains.insert(Gain::Tables);
    return mapOperands(build, expr, onExpr);
  };
  const StmtMap onStmt = [&](const Stmt* stmt) {
    const auto* loop = std::get_if<EachRow>(&stmt->node);
    if (loop != nullptr && std::ranges::any_of(loop->inputs, isHoisted))
      gains.insert(Gain::Hoisting);
    const bool outer = std::exchange(inLoop, inLoop || loop != nullptr);
    mapParts(build, stmt, onExpr, onStmt);
    inLoop = outer;
    return stmt;
  };
  onStmt(kernel.body);
  return gains;
}

}  // namespace simc::passes
