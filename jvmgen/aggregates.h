// This generates the loops that add up aggregates. The runtime calls them for one block of objects
// at a time, so that the total does not depend on the number of threads.

#pragma once

#include "jvmgen/unit.h"

namespace simc::jvmgen {

// The scenario's `measure`, with a loop for each aggregate.
void generateAggregates(Unit& unit);

}  // namespace simc::jvmgen
