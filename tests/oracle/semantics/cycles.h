#pragma once

#include <set>

#include "ir/program.h"

namespace simc::oracle {

// The functions that can reach themselves through calls. Only their calls count as recursion.
std::set<const ir::Function*> functionsOnCycles(const ir::Program& program);

}  // namespace simc::oracle
