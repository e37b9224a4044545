#pragma once

#include "ast/checked.h"
#include "sema/call_graph.h"
#include "support/diagnostics.h"

namespace simc::sema {

// Fills in each function's effects, and whether it is recursive, hot or early.
void recordEffects(const CallGraph& graph, checked::Program& program);

// Of initialisers that read a shared variable whose own has not yet run.
void warnOfEarlyReads(const CallGraph& graph, const checked::Program& program,
                      Diagnostics& diagnostics);

}  // namespace simc::sema
