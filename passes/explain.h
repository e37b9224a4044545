// This puts the schedules and the storage into a modeller's words, for `simc --explain`.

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
