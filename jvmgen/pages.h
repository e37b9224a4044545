// This generates the code that makes empty pages, in which the runtime keeps each type's objects.

#pragma once

#include "jvmgen/unit.h"

namespace simc::jvmgen {

// The scenario's `newPage`, and the `<init>` of each class that has columns.
void generatePages(Unit& unit);

}  // namespace simc::jvmgen
