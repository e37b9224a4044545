// This translates expressions, as the table in docs/translation.md states.

#pragma once

#include <functional>
#include <vector>

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// The expression as a message quotes it: on one line, and not endless.
std::string quotation(const ir::Expr& expr);

// Leaves the value, if there is one, on the stack. docs/translation.md has the sequences.
void emitExpr(Frame& frame, const ir::Expr& expr);

// The value of an assignment, after the target's address if it has one.
void emitAssignedValue(Frame& frame, const ir::Assign& assign);

// A value, or for a reference an address.
void emitArgument(Frame& frame, const ir::Variable& parameter, const ir::Expr& argument);

// Calls a function whose object and arguments are on the stack. `afterCall` runs when the call
// instruction has been emitted.
void emitInvocation(
    Frame& frame, const ir::Function& function, Span site,
    const std::function<void()>& afterCall = [] {});

}  // namespace simc::jvmgen
