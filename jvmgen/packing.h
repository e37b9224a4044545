#pragma once

#include "jvmgen/unit.h"

namespace simc::jvmgen {

// Keeps every class within the JVM's number of constants. The scenario's static members overflow
// into further classes; a type that is too large is reported.
void packClasses(Unit& unit);

}  // namespace simc::jvmgen
