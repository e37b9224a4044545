// This names the class of each type. The name is also a file's, and a word in Jasmin's input.

#pragma once

#include <string>
#include <vector>

#include "ir/program.h"

namespace simc::jvmgen {

constexpr const char* kScenario = "Scenario";

// For each type, its own name if Jasmin and every file system can take it, or else that with `$`.
std::vector<std::string> classNames(const ir::Program& program);

}  // namespace simc::jvmgen
