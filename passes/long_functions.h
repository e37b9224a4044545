// A JIT would leave a very long function to the interpreter, where it runs tens of times as slowly.
// This pass moves runs of such a function's statements into functions of their own.

#pragma once

#include "passes/work.h"

namespace simc::passes {

// If it changes the program, it brings the call graph and the findings from that up to date.
void splitLongFunctions(Work& work);

}  // namespace simc::passes
