// These check calls of the built-in functions against the table in ir/builtins.h. A built-in is
// only tried when the program has no function of that name.

#pragma once

#include <optional>
#include <string_view>

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// The result type of `intify` or `floatify`; nothing for any other name.
std::optional<ir::Type> conversionNamed(std::string_view name);

// Null if no built-in has that name.
const ir::Expr* checkBuiltin(const Context& context, const syntax::Call& call, Span span);

}  // namespace simc::sema
