// This generates the class of one type: its functions, and the loops through which the runtime
// steps and reports its objects. An instance is one object, or with columns a whole page of them.

#pragma once

#include "jvmgen/unit.h"

namespace simc::jvmgen {

void generateType(Unit& unit, const ir::ObjectType& type);

}  // namespace simc::jvmgen
