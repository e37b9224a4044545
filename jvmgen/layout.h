// These are the two things that can only be known of a whole method: how far its branches reach,
// and how deep its stack gets. Jasmin checks neither.

#pragma once

#include "jvmgen/code.h"

namespace simc::jvmgen {

// Rewrites the branches that may not reach their labels with 16 bits.
void widenFarBranches(Code& code);

// The operand stack's greatest depth. Throws std::logic_error if two paths disagree on a depth or
// one runs off the end, as the JVM's verifier would later.
int stackDepth(const Code& code);

}  // namespace simc::jvmgen
