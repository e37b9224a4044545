// A JIT leaves a method of 8,000 bytes to the interpreter, and inlines nothing more into one that
// has grown that large. So the passes need to know the size of code before there is any.

#pragma once

#include "ir/builder.h"

namespace simc::passes {

// A close guess at the bytes of the code itself, which errs on the high side.
int bytesOf(const ir::Builder& build, const ir::Stmt* stmt);

// Weight is a generous guess at the bytes of the code, together with the small methods that a JIT
// should inline into it.
int weightOf(const ir::Expr& expr);
int weightOf(const ir::Builder& build, const ir::Stmt* stmt);

}  // namespace simc::passes
