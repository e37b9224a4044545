// These check a function's header and body, and `extern` declarations of functions.

#pragma once

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// `extern int f(int n);`
void declareFunction(const Context& context, const syntax::Header& header);

// Adds the function to the context's scope, and checks its body.
ir::Function* defineFunction(const Context& context, const syntax::Function& written);

// The JVM's slots that its parameters take, and the check of those against the limit.
int slotsOf(const ir::Function& function);
void checkParameterCount(const Context& context, const ir::Function& function);

}  // namespace simc::sema
