// This emits one object's turn, for the loops over a type's objects, and the loop that takes a
// shuffled type's objects in the order that the runtime has drawn.
#pragma once

#include "jvmgen/rows.h"

namespace simc::jvmgen {

// Calls `iterate` for the frame's current object, which is in that row.
void emitTurn(Frame& frame, const Rows& rows, Local row, Local iteration);

// The scenario's `iterateShuffled`, if it has a use for one.
void generateShuffledTurns(Unit& unit);

}  // namespace simc::jvmgen
