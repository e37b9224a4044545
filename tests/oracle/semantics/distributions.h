// The evaluator has its own samplers for the random built-ins. They are written from their
// documented definitions and not from the runtime, so the two check each other.
#pragma once

#include <span>

#include "tests/oracle/semantics/numbers.h"

namespace simc::oracle {

// A built-in of the group Draw, as docs/distributions.md defines it. For `categorical` and
// `softmax` the parameters are the array, and the result counts from 0.
Value sample(ir::Builtin builtin, std::span<const Value> parameters, Stream& stream, Site site);

}  // namespace simc::oracle
