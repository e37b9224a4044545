// This writes a compiled model to disk, both for `simc -d` and for the commands that go on to
// assemble it.

#pragma once

#include <filesystem>
#include <vector>

#include "toolchain/compiled_model.h"

namespace simc::toolchain {

// Writes the assembly, the data and the runtime into `folder`, and the `others` at their own paths:
// all of them or, on failure, none. Removes what an earlier compilation listed there as its own
// and this one does not need, and the classes that were assembled from other text than the new.
void writeOutput(const CompiledModel& model, const std::filesystem::path& folder,
                 const std::vector<jvmgen::OutputFile>& others = {});

}  // namespace simc::toolchain
