// This generates the class `Scenario`, through which the runtime reaches all that is outside types.

#pragma once

#include "jvmgen/unit.h"

namespace simc::jvmgen {

// Its entry point, functions and shared variables.
void generateScenario(Unit& unit);

}  // namespace simc::jvmgen
