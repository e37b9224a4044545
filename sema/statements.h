#pragma once

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// A function's outer block, which shares the scope of its parameters.
const checked::Stmt* checkBody(const Context& context, const syntax::Stmt& block);

}  // namespace simc::sema
