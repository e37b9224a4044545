// These helpers rebuild statements and graphs of values with some parts replaced.

#pragma once

#include "ir/parts.h"
#include "passes/kernels/draft.h"

namespace simc::passes {

// Maps the scalar values that the statement uses directly, except on the way to an error.
const ir::Stmt* mapValues(const Draft& draft, const ir::Stmt* stmt, const ir::ExprMap& map);

// Replaces values in a graph from the top down, and simplifies what stands on them. Each value is
// looked at once, however many use it.
class Substitution {
 public:
  // `replacement` gives null to keep a value's own operation.
  Substitution(Values& values, ir::ExprMap replacement)
      : values_(values), replacement_(std::move(replacement)) {}

  Values::Ref operator()(Values::Ref value);

 private:
  Values& values_;
  ir::ExprMap replacement_;
  std::unordered_map<Values::Ref, Values::Ref> done_;
};

}  // namespace simc::passes
