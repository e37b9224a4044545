// This translates what a program does with grids, planes and networks. Each is an object of the
// runtime in a static field, and an operation on it is one call.

#pragma once

#include <string_view>
#include <vector>

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// Pushes a grid, plane or network.
void emitSpace(Frame& frame, const ir::Variable& space, Span use);

// Pushes the arguments that those letters of ir/spaces.h describe. An object becomes its type's
// number and its reference. With `asDoubles`, so do the coordinates on a grid.
void emitSpaceArguments(Frame& frame, std::string_view letters,
                        const std::vector<const ir::Expr*>& arguments, bool asDoubles);

// Calls a method of the space whose arguments are on the stack. A plane's searches and moves are
// long, and a JIT that inlined them would take most of a second to compile each turn. So when
// optimising, they are called through a gateway: a method that the JIT does not inline.
void callSpace(Frame& frame, const ir::Variable& space, rt::Method method);

// The expression is a SpaceCall.
void emitSpaceCall(Frame& frame, const ir::Expr& expr);

// Pushes a new network for that variable.
void emitNewNetwork(Frame& frame, const ir::Variable& network);

}  // namespace simc::jvmgen
