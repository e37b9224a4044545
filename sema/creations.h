#pragma once

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// A `create` at the top level.
const checked::Creation* checkCreation(const Context& context, const syntax::Create& create);

// A `create` in a function. The result is filled in once all types are known.
const checked::Creation* checkBirth(const Context& context, const syntax::Create& create);

}  // namespace simc::sema
