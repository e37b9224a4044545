// This pass gives each type the fastest schedule that cannot change the results, and the reason why
// a faster one could. docs/translation.md has the rules.

#pragma once

#include "passes/work.h"

namespace simc::passes {

void chooseSchedules(Work& work);

}  // namespace simc::passes
