// A class can hold only 65,535 constants, and Jasmin writes a broken one without a word when there
// are more. This step counts them after all code has been emitted.

#pragma once

#include "jvmgen/unit.h"

namespace simc::jvmgen {

// Notes an obstacle to columns for each type whose class does not fit with them.
void findCrowdedPages(Unit& unit);

// Keeps every class within the JVM's number of constants. The scenario's static members overflow
// into further classes; a type that is too large is reported.
void packClasses(Unit& unit);

}  // namespace simc::jvmgen
