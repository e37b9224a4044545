// This puts the schedules, the storage and the optimiser's gains into a modeller's words, for
// `simc --explain` and for an editor's hover.

#pragma once

#include <string>

#include "ir/program.h"
#include "passes/findings.h"

namespace simc::passes {

// Each type's schedule and storage, and the lines that keep it from better ones.
std::string explain(const ir::Program& program, const Findings& findings);

// The same for one type.
std::string explain(const ir::ObjectType& type, const Findings& findings);

}  // namespace simc::passes
