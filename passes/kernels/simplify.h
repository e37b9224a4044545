// These are the rules by which a value is replaced with a cheaper one that has the same bits.

#pragma once

#include "passes/kernels/values.h"

namespace simc::passes {

// The operands must be values. It gives null if no rule applies.
Values::Ref simplify(Values& values, const ir::Expr& operation);

}  // namespace simc::passes
