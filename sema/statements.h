// This checks the statements of a function, and reduces them to the few that the middle form has.

#pragma once

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// A function's outer block, which shares the scope of its parameters.
const ir::Stmt* checkBody(const Context& context, const syntax::Stmt& block);

}  // namespace simc::sema
