// This pass warns of an initialiser that reads a shared variable whose own has not yet run. Through
// a chain of calls that is easy to miss, and the result is a silent zero.

#pragma once

#include "passes/work.h"

namespace simc::passes {

void warnOfEarlyReads(Work& work);

}  // namespace simc::passes
