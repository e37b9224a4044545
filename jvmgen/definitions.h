// This translates the definitions of variables, and the code that reports watched ones.

#pragma once

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// What happens when a definition is reached. A shared variable already has its starting value.
void emitDefinition(Frame& frame, const ir::Definition& definition);

// Gives a variable what it holds before its definition has run. An array does not exist yet.
void emitReset(Frame& frame, const ir::Variable& variable);

// Tells the runtime the sizes of a watched field, which are the same in every object.
void emitCommonShape(Frame& frame, const ir::Definition& field);

// Hands a watched variable to the WatchedValues that are the method's first parameter.
void emitPrint(Frame& frame, const ir::Variable& variable);

}  // namespace simc::jvmgen
