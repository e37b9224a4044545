// These helpers rebuild statements and graphs of values with some parts replaced.

#pragma once

#include <functional>

#include "passes/kernels/draft.h"

namespace simc::passes {

using ExprMap = std::function<const ir::Expr*(const ir::Expr*)>;
using StmtMap = std::function<const ir::Stmt*(const ir::Stmt*)>;

// The statement with its own expressions and the statements directly within it mapped, in order. A
// block drops those that are mapped to null.
const ir::Stmt* mapParts(const ir::Builder& build, const ir::Stmt* stmt, const ExprMap& onExpr,
                         const StmtMap& onStmt);

// The statement with all the expressions in it mapped, at any depth.
const ir::Stmt* mapExpressions(const ir::Builder& build, const ir::Stmt* stmt, const ExprMap& map);

// The expression with its operands mapped. The result is no value unless it is unchanged.
const ir::Expr* mapOperands(const ir::Builder& build, const ir::Expr* expr, const ExprMap& map);

// Maps the scalar values that the statement uses directly, except on the way to an error.
const ir::Stmt* mapValues(const Draft& draft, const ir::Stmt* stmt, const ExprMap& map);

// Replaces values in a graph from the top down, and simplifies what stands on them. Each value is
// looked at once, however many use it.
class Substitution {
 public:
  // `replacement` gives null to keep a value's own operation.
  Substitution(Values& values, ExprMap replacement)
      : values_(values), replacement_(std::move(replacement)) {}

  Values::Ref operator()(Values::Ref value);

 private:
  Values& values_;
  ExprMap replacement_;
  std::unordered_map<Values::Ref, Values::Ref> done_;
};

}  // namespace simc::passes
