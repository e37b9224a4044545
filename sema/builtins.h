#pragma once

#include <optional>
#include <string_view>

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// The result type of `intify` or `floatify`; nothing for any other name.
std::optional<checked::Type> conversionNamed(std::string_view name);

// Null if no built-in has that name.
const checked::Expr* checkBuiltin(const Context& context, const syntax::Call& call, Span span);

}  // namespace simc::sema
