// This tells whether control can run off the end of a statement. Front ends use it to find a
// missing `return`, and the verifier to check that they did.

#pragma once

#include "ir/program.h"

namespace simc::ir {

// Whether running the statement can lead to the one after it. Conditions are taken to go either
// way, except a loop's literal `true`.
bool canComplete(const Stmt& stmt);

}  // namespace simc::ir
