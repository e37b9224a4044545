// These check a function's header and body, and `extern` declarations of functions.

#pragma once

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// `extern int f(int n);`
void declareFunction(const Context& context, const syntax::Header& header);

// Adds the function to the context's scope, and checks its body.
ir::Function* defineFunction(const Context& context, const syntax::Function& written);

// Reports a function whose parameters exceed limits::kParameterSlots.
void checkParameterCount(const Context& context, const ir::Function& function);

}  // namespace simc::sema
