// This runs Jasmin, the assembler that turns the compiler's output into class files.

#pragma once

#include <filesystem>

#include "system/process.h"
#include "toolchain/compiled_model.h"

namespace simc::toolchain {

// Gives the command in the variable JASMIN, or else the `jasmin` on the PATH. Throws Failure.
system::Command findJasmin();

// Writes the model into a folder that holds no classes yet, and assembles it there. Throws Failure.
void assemble(system::Command jasmin, const CompiledModel& model,
              const std::filesystem::path& folder);

}  // namespace simc::toolchain
