// Only generated code can reach a model's fields. This emits the methods through which the runtime
// looks after those that references concern: it renumbers references when the dead are removed,
// copies fields to their shadows before simultaneous turns, and reads the keys of its indexes.

#pragma once

#include "jvmgen/unit.h"

namespace simc::jvmgen {

// It must come after all other code that can look objects up by a key. It emits only the methods
// that the program has a use for.
void generateUpkeep(Unit& unit);

}  // namespace simc::jvmgen
