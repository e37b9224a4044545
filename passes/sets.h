// This pass holds the condition of each set, and the term of each query, to having no effect.
#pragma once

#include "passes/work.h"

namespace simc::passes {

void checkSets(Work& work);

}  // namespace simc::passes
