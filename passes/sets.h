// This pass looks at each set. It holds the condition and the term to having no effect, finds the
// sets that an index can answer, and advises against the scans that make a run quadratic.
#pragma once

#include "passes/work.h"

namespace simc::passes {

void examineSets(Work& work);

}  // namespace simc::passes
