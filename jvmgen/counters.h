// Threads count side by side in the variables that passes/counters.h finds. So the model's code
// hands each amount to its Context, which passes it on to the scenario when that is safe.

#pragma once

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// Gives false, and emits nothing, unless the assignment counts in a counter.
bool emitCounting(Frame& frame, const ir::Assign& assign);

// The method by which the runtime adds to a counter.
void generateCounters(Unit& unit);

}  // namespace simc::jvmgen
