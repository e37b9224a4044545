// This pass is the optimiser. It gives a type a kernel: code that does what `iterate` would do for
// a range of objects, with no result changed by a bit, but with less work for each.
//
//   tracer          runs `iterate` on values, and so inlines calls, unrolls short loops, spells out
//                   draws, and replaces short branches with selections
//   dead_code       drops what nothing uses
//   derived_fields  works out once for each object what no iteration changes
//   tables          works out once for each state what depends on nothing else
//   stages          gives draws and real arithmetic loops of their own, which the JIT can vectorise
//   placement       moves out of the loops what is the same for all objects
//
// The type keeps its `iterate`, which takes over the objects that meet something rare or a fault.

#pragma once

#include "passes/work.h"

namespace simc::passes {

void makeKernels(Work& work);

}  // namespace simc::passes
