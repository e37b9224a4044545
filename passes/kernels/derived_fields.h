// A costly value that differs between objects, but never changes, is worked out once for each
// object after its constructor, and kept in a field that the model cannot name.

#pragma once

#include "passes/kernels/rewriting.h"

namespace simc::passes {

class DerivedFields {
 public:
  explicit DerivedFields(Draft& draft);

  // The work of a row, with such values read from their fields.
  const ir::Stmt* useIn(const ir::Stmt* row);
  // What gives those fields their values.
  const ir::Stmt* derivation() const { return draft_.build.block(assignments_); }

 private:
  Values::Ref replacementFor(Values::Ref value);

  Draft& draft_;
  Substitution substitution_;
  ir::Stmts assignments_;
};

}  // namespace simc::passes
