// These functions take a statement or an expression of the middle form apart, and put it together
// again, for code that treats all kinds of node alike.

#pragma once

#include <functional>

#include "ir/builder.h"

namespace simc::languages {

using ExprChange = std::function<const ir::Expr*(const ir::Expr*)>;
using StmtChange = std::function<const ir::Stmt*(const ir::Stmt*)>;

// Each gives the node with the parts directly below it changed, in order of the text. It gives the
// node itself if none has changed, so it also serves for a walk that only looks.
const ir::Expr* withParts(const ir::Expr* expr, ir::Program& program, const ExprChange& onExpr);
const ir::Stmt* withParts(const ir::Stmt* stmt, ir::Program& program, const ExprChange& onExpr,
                          const StmtChange& onStmt);

}  // namespace simc::languages
