// A kernel is ordinary statements and expressions, so most of it goes through the usual visitors.
// This emits the rest: its methods, its loops over rows, and the built-ins that only it uses.

#pragma once

#include "jvmgen/frame.h"

namespace simc::jvmgen {

void generateKernel(Unit& unit, const ir::ObjectType& type);

// Sets the kernel's derived fields, in the method that constructs a row.
void emitDerivation(Frame& frame, const ir::ObjectType& type);

void emitKernelLoop(Frame& frame, const ir::EachRow& loop);

// The arguments are on the stack, and the last has the type `last`.
void emitKernelBuiltin(Frame& frame, ir::Builtin builtin, const ir::Type& last,
                       const ir::Type& result);

}  // namespace simc::jvmgen
