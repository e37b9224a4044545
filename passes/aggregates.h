// Each aggregate costs a loop over a whole type in every iteration. This pass finds those that can
// be spared: the ones that no running code uses, and the ones that repeat an earlier one's total.

#pragma once

#include "passes/work.h"

namespace simc::passes {

void planAggregates(Work& work);

}  // namespace simc::passes
