// This pass proves that the objects of each simultaneous type can take their turns all at once: no
// turn changes anything that another can see before all are over. What would break that is an
// error. A field that a turn both writes and shows to others gets a shadow, which they see instead.
#pragma once

#include "passes/work.h"

namespace simc::passes {

void proveSimultaneousTurns(Work& work);

}  // namespace simc::passes
