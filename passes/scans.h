// This pass advises against the sets that make a run quadratic. It needs the keys to be known.
#pragma once

#include "passes/work.h"

namespace simc::passes {

void adviseOnScans(Work& work);

}  // namespace simc::passes
