// This pass finds the sets and queries that an index can answer, without looking at each object.
// A key is a field that is written only while its own object is constructed.
#pragma once

#include "passes/work.h"

namespace simc::passes {

void findKeys(Work& work);

}  // namespace simc::passes
