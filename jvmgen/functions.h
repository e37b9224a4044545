#pragma once

#include "jvmgen/unit.h"

namespace simc::jvmgen {

void generateFunction(Unit& unit, const checked::Function& function);

}  // namespace simc::jvmgen
