// This tells which expressions can end a run with an error. The answers err on the side of yes.
// They leave out one error, an array that is used before its definition has run, which only code
// that an initialiser calls can meet.

#pragma once

#include "ir/program.h"

namespace simc::passes {

// Whether the node's own operation can fail, whatever its operands and callees do.
bool canFaultItself(const ir::Expr& expr);

// The same for the node and all below it, still without looking into the functions that it calls.
bool canFault(const ir::Expr& expr);

}  // namespace simc::passes
