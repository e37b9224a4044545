// The evaluator must know which functions are recursive, to apply the limit on nested calls. It
// finds them itself, so that it does not share a mistake with the compiler's call graph.
#pragma once

#include <set>

#include "ir/program.h"

namespace simc::oracle {

// The functions that can reach themselves through calls. Only their calls count as recursion.
std::set<const ir::Function*> functionsOnCycles(const ir::Program& program);

}  // namespace simc::oracle
