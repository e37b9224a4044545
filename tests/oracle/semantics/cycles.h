#pragma once

#include <set>

#include "ast/checked.h"

namespace simc::oracle {

// The functions that can reach themselves through calls. Only their calls count as recursion.
std::set<const checked::Function*> functionsOnCycles(const checked::Program& program);

}  // namespace simc::oracle
