// Many values differ between objects only through one enum or bool, such as a cost by state. Such
// a value is worked out for each case of its key before the loop, and each object looks it up.

#pragma once

#include "passes/kernels/draft.h"

namespace simc::passes {

// Gives the work of a row with lookups in it, and adds what fills the tables to `before`.
const ir::Stmt* withTables(Draft& draft, const ir::Stmt* row, ir::Stmts& before);

}  // namespace simc::passes
