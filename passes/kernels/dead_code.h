// The tracer records every load and every value that leaves a branch, since it cannot yet know
// which will be used. This step drops the rest, and with them the draws that only they needed.

#pragma once

#include "passes/kernels/draft.h"

namespace simc::passes {

const ir::Stmt* withoutDeadCode(const Draft& draft, const ir::Stmt* block);

}  // namespace simc::passes
