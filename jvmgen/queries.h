// This translates the queries over sets: count, sum, mean, pick, first, least and most.

#pragma once

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// The expression is a Query.
void emitQuery(Frame& frame, const ir::Expr& expr);

}  // namespace simc::jvmgen
