// A JIT vectorises only a loop that has one type of element and no branch. So where each object
// does a good deal of real arithmetic, that gets a loop of its own, with one before it for its
// draws and one after it for the rest. The stages pass values on in buffers, with a place for each
// row.

#pragma once

#include "passes/kernels/draft.h"

namespace simc::passes {

// Divides the work of a row among loops, which are to run in this order. Only the last has effects.
ir::Stmts inStages(Draft& draft, const ir::Stmt* row);

}  // namespace simc::passes
