// The schema is how a compiled model describes itself to the runtime: its types and their
// schedules, what it watches, and what can be set.

#pragma once

#include "jvmgen/unit.h"

namespace simc::jvmgen {

// The scenario's `describe`. It states the stack's size, so it must be generated last.
void generateSchema(Unit& unit);

}  // namespace simc::jvmgen
