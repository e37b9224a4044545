// This turns a function into a method: a static one of the scenario, or one of its type's class.

#pragma once

#include "jvmgen/unit.h"

namespace simc::jvmgen {

void generateFunction(Unit& unit, const ir::Function& function);

}  // namespace simc::jvmgen
