// Placement turns the graph of values back into a tree. A value is worked out as late as it can be,
// so only on the side of a branch that needs it, but outside every loop that does not change it.
// One that is used twice, or far from where it is worked out, gets a local.

#pragma once

#include "passes/kernels/draft.h"

namespace simc::passes {

// Places the values that differ between objects, in the work of one row.
const ir::Stmt* placeRowValues(const Draft& draft, const ir::Stmt* block);

// Places those that do not, and so takes them out of the loops over rows.
const ir::Stmt* placeUniformValues(const Draft& draft, const ir::Stmt* block);

}  // namespace simc::passes
