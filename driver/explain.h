#pragma once

#include <string>

#include "ast/checked.h"

namespace simc::driver {

// What --explain prints: each type's schedule, and the line that keeps it from a faster one.
std::string explainSchedules(const checked::Program& program);

}  // namespace simc::driver
