// The peephole pass shortens a method that the plain translation has made too long for the JIT to
// inline or to compile.

#pragma once

#include "jvmgen/code.h"

namespace simc::jvmgen {

// Makes the code smaller, which is all that matters to the JIT: it branches on comparisons
// directly, drops `nop` and dead code, and uses the short forms of instructions.
void shrink(Code& code);

}  // namespace simc::jvmgen
