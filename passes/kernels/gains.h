// This reads from a finished kernel what the optimiser has done for it, for `--explain`.

#pragma once

#include "ir/builder.h"
#include "passes/findings.h"

namespace simc::passes {

std::set<Gain> gainsOf(const ir::Builder& build, const ir::Kernel& kernel);

}  // namespace simc::passes
