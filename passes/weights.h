// A JIT leaves a method of 8,000 bytes to the interpreter, and inlines nothing more into one that
// has grown that large. The weight of some code is a generous guess at its size in such bytes.

#pragma once

#include "ir/builder.h"

namespace simc::passes {

int weightOf(const ir::Expr& expr);
int weightOf(const ir::Builder& build, const ir::Stmt* stmt);

}  // namespace simc::passes
