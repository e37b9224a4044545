// This pass advises against keeping a total over objects or iterations in a shared float. With 24
// bits, such a total drifts and at last stops growing, and nothing in the output shows it.

#pragma once

#include "passes/work.h"

namespace simc::passes {

void adviseOnFloatTotals(Work& work);

}  // namespace simc::passes
