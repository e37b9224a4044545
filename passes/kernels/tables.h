// Many values differ between objects only through a few enums or bools, its keys. A cost may
// depend on the state, and the next state on that and on how a draw compared with some thresholds.
// Such a value is worked out for each case before the loop, and each object looks it up.

#pragma once

#include "passes/kernels/draft.h"

namespace simc::passes {

// Gives the work of a row with lookups in it, and adds what fills the tables to `before`.
const ir::Stmt* withTables(Draft& draft, const ir::Stmt* row, ir::Stmts& before);

}  // namespace simc::passes
