// `lookup` and `interpolate` search their keys by halving, which only works if the keys rise. Where
// the keys are constants, this finds out before the run.

#pragma once

#include "ir/program.h"
#include "support/diagnostics.h"

namespace simc::sema {

// The widths must be settled, since two keys may differ as doubles and not as floats.
void checkSearchedKeys(ir::Program& program, Diagnostics& diagnostics);

}  // namespace simc::sema
