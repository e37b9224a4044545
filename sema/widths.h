// Width is decided for a whole formula, as docs/language.md explains, and not operator by operator.
// The other checks decide only what is whole and what is real, and convert each value to the type
// that its place expects. This last step then finds each formula, and if it is wide, rebuilds it
// with 64 bits from the leaves on. It comes last because an aggregate is as wide as its term, which
// can only be checked once all types are known.

#pragma once

#include "ir/program.h"
#include "support/diagnostics.h"

namespace simc::sema {

// It also reports the literals that do not fit, and gives the advice of advice.h.
void settleWidths(ir::Program& program, Diagnostics& diagnostics);

}  // namespace simc::sema
