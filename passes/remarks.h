// This prints a program with its findings as comments, for `simc --dump-ir`.

#pragma once

#include <string>

#include "ir/program.h"
#include "passes/findings.h"

namespace simc::passes {

std::string printWithFindings(const ir::Program& program, const Findings& findings);

}  // namespace simc::passes
