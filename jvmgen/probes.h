// Probes are the calls by which a traceable model tells the runtime's tracer what it has just done.
// Each function here emits nothing unless the program is traceable, and leaves the stack as it was.
// All types of such a program are stored as objects.

#pragma once

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// Stands before the current object's turn.
void probeTurn(Frame& frame, const ir::ObjectType& type, Local iteration);

// These stand in a constructor: before the fields' definitions, and after each.
void probeAllocation(Frame& frame);
void probeDefinition(Frame& frame, const ir::Variable& field);

// Stands after any expression, and reports it if it draws, moves, links or kills.
void probeExpression(Frame& frame, const ir::Expr& expr);

// Translates an assignment that needs a probe, since it may change a field. Gives false, having
// emitted nothing, for any other.
bool emitProbedAssignment(Frame& frame, const ir::Assign& assign);

}  // namespace simc::jvmgen
