// All of SPLAD's numbers are real, so sizes, indexes and the passes of a `from` need code that the
// program does not show. These functions make it, from parts whose types have been checked.

#pragma once

#include <string>

#include "ir/builder.h"

namespace simc::languages::splad {

// Adds a function of a number and an int `most`. It gives the number as an int, or stops the run at
// the call, saying that `subject` must be a whole number from 1 to `most`.
const ir::Function* addWholeCheck(const ir::Builder& build, const std::string& subject);

const ir::Stmt* countingLoop(const ir::Builder& build, const ir::Expr* variable,
                             const ir::Expr* first, const ir::Expr* last, const ir::Expr* step,
                             const ir::Stmt* body);

}  // namespace simc::languages::splad
