#pragma once

#include <string>
#include <vector>

#include "ast/checked.h"

namespace simc::jvmgen {

constexpr const char* kScenario = "Scenario";

// For each type, its own name if Jasmin and every file system can take it, or else that with `$`.
std::vector<std::string> classNames(const checked::Program& program);

}  // namespace simc::jvmgen
