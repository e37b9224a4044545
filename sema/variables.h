#pragma once

#include <vector>

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

checked::Type resolveType(const Context& context, syntax::Name name);

// A parameter or an `extern` variable: one with a shape but no sizes. It is not yet in any scope.
checked::Variable* describeVariable(const Context& context, const syntax::TypeName& type,
                                    const syntax::Declarator& declarator, checked::Storage storage);

// Checks sizes and initialisers, and adds the variables to the context's scope.
std::vector<checked::Definition*> defineVariables(const Context& context,
                                                  const syntax::Variables& variables,
                                                  checked::Storage storage);

}  // namespace simc::sema
