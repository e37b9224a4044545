// These functions take a statement or an expression apart and put it together again, for code that
// treats all kinds of node alike. Each gives the node itself if no part has changed, so they also
// serve for a walk that only looks.

#pragma once

#include <functional>

#include "ir/builder.h"

namespace simc::ir {

using ExprMap = std::function<const Expr*(const Expr*)>;
using StmtMap = std::function<const Stmt*(const Stmt*)>;

// The statement with its own expressions and the statements directly within it mapped, in order. A
// block drops those that are mapped to null.
const Stmt* mapParts(const Builder& build, const Stmt* stmt, const ExprMap& onExpr,
                     const StmtMap& onStmt);

// The statement with all the expressions in it mapped, at any depth.
const Stmt* mapExpressions(const Builder& build, const Stmt* stmt, const ExprMap& map);

const Expr* mapOperands(const Builder& build, const Expr* expr, const ExprMap& map);

}  // namespace simc::ir
