#pragma once

#include "ast/checked.h"
#include "sema/call_graph.h"

namespace simc::sema {

// Gives each type the fastest schedule that cannot change the results, and the reason why a
// faster one could. docs/translation.md has the rules.
void chooseSchedules(const CallGraph& graph, checked::Program& program);

}  // namespace simc::sema
