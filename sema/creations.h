// These check `create` statements, at the top level and inside functions. One that names a data
// file has its rows read and checked now, so that the run cannot meet a bad cell.

#pragma once

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// A `create` at the top level.
const ir::Creation* checkCreation(const Context& context, const syntax::Create& create);

// A `create` in a function. The result is filled in once all types are known.
const ir::Creation* checkBirth(const Context& context, const syntax::Create& create);

}  // namespace simc::sema
