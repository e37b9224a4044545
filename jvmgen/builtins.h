// This translates calls of built-in functions. Most become a call of the runtime's method of the
// same name; a checked one is followed by a test of its result.

#pragma once

#include <functional>

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// `call` is a BuiltinCall, and `emitOperand` leaves one of its arguments on the stack.
void emitBuiltin(Frame& frame, const ir::Expr& call,
                 const std::function<void(const ir::Expr*)>& emitOperand);

}  // namespace simc::jvmgen
