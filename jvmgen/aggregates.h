#pragma once

#include "jvmgen/unit.h"

namespace simc::jvmgen {

// The scenario's `measure`, with a loop for each aggregate.
void generateAggregates(Unit& unit);

}  // namespace simc::jvmgen
