#pragma once

#include "jvmgen/frame.h"

// Code that computes a decision instead of branching on it, for frames that are tuned.
namespace simc::jvmgen {

// As emitExpr(), for a value that will not be branched on at once.
void emitResult(Frame& frame, const checked::Expr& value);

// Emits an `if` that only picks one of two cheap values to assign or return, and otherwise gives
// false. `following` is the next statement or null; if it is the other `return`, it becomes dead.
bool emitSelection(Frame& frame, const checked::If& branch, const checked::Stmt* following);

}  // namespace simc::jvmgen
