// A constructor's parameter may have a default, for a missing cell or an omitted argument. Defaults
// go no further than sema. The type gets a constructor that takes a bool after each such parameter,
// evaluates the default if that is true, and then calls the one that the model wrote.

#pragma once

#include <vector>

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// Checks the defaults of the context's type's constructor, and if there are any, replaces it.
void applyDefaults(const Context& context, const syntax::Header& header,
                   const ir::Function& written);

// The type must have a constructor.
WrittenConstructor writtenConstructor(const Context& context, const ir::ObjectType& type);

// Gives the arguments for the constructor that the type has now.
std::vector<const ir::Expr*> checkConstructorArguments(const Context& context,
                                                       const syntax::Create& create,
                                                       const ir::ObjectType& type);

}  // namespace simc::sema
