// These check the definitions of variables of every kind: their types, sizes and initialisers.

#pragma once

#include <vector>

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

ir::Type resolveType(const Context& context, syntax::Name name);

// A parameter or an `extern` variable: one with a shape but no sizes. It is not yet in any scope.
ir::Variable* describeVariable(const Context& context, const syntax::TypeName& type,
                               const syntax::Declarator& declarator, ir::Storage storage);

// Checks sizes and initialisers, and adds the variables to the context's scope.
std::vector<ir::Definition*> defineVariables(const Context& context,
                                             const syntax::Variables& variables,
                                             ir::Storage storage);

}  // namespace simc::sema
