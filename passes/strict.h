// This pass carries out `--strict`. It makes every operation that can overflow a checked one, and
// makes each addition to a float test that it had an effect. A run that passes has the same
// results.

#pragma once

#include "passes/work.h"

namespace simc::passes {

void addStrictChecks(Work& work);

}  // namespace simc::passes
