// What a front end read from data files does not pass through Jasmin. It is written beside the
// classes, and the runtime loads it from there.

#pragma once

#include <string>

#include "ir/data.h"
#include "jvmgen/unit.h"

namespace simc::jvmgen {

// Each adds a file to the output, and gives the name by which the runtime finds it.
std::string addDataFile(Unit& unit, const ir::Table& table);
std::string addDataFile(Unit& unit, const ir::Elements& elements);

}  // namespace simc::jvmgen
