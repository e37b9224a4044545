// Folding works out an operation on literals at compile time, to the bit that the JVM would give.

#pragma once

#include <optional>

#include "ir/program.h"

namespace simc::passes {

// Empty unless all operands are literals and the result is an ordinary number. Whatever would fail,
// wrap around, or give an infinity, a NaN or -0.0 is left to the run.
std::optional<ir::Value> fold(const ir::Expr& operation);

}  // namespace simc::passes
