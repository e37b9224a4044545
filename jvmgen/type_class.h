#pragma once

#include "jvmgen/unit.h"

namespace simc::jvmgen {

void generateType(Unit& unit, const checked::ObjectType& type);

}  // namespace simc::jvmgen
