// A JVM method holds 64 KB of code, and is slow beyond 8 KB. A While program has no functions that
// its author could split it into, so these front ends split long code themselves, also at -O0.
// passes/long_functions.h does the same for any language, but only as an optimisation.

#pragma once

#include "ir/program.h"

namespace simc::languages {

// If the function is long, this moves pieces of it into new functions. Its scalar variables become
// private globals, so it must be a function that is never called while it is running. One with a
// Return, a Break or a Continue is left as it is.
void splitIfLong(ir::Function& function, ir::Program& program);

}  // namespace simc::languages
