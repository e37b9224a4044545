// This is code that computes a decision instead of branching on it. A branch on a random draw is
// mispredicted so often that, in hot code, working out both sides is faster.

#pragma once

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// As emitExpr(), for a value that will not be branched on at once.
void emitResult(Frame& frame, const ir::Expr& value);

// Emits an `if` that only picks one of two cheap values to assign or return, and otherwise gives
// false. `following` is the next statement or null; if it is the other `return`, it becomes dead.
bool emitSelection(Frame& frame, const ir::If& branch, const ir::Stmt* following);

}  // namespace simc::jvmgen
