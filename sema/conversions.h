#pragma once

#include <span>
#include <string>
#include <string_view>

#include "sema/context.h"

namespace simc::sema {

// "an int", "a Mode", "an array float[]".
std::string withArticle(const checked::Type& type);

// Gives the expression if it is one value, and otherwise reports that it is void or an array.
const checked::Expr* asScalar(const Context& context, const checked::Expr* expr);

// Gives the expression as the scalar type `wanted`, converting a number with a warning.
// `role` names it in an error: "a condition", "the value for 'x'".
const checked::Expr* expect(const Context& context, const checked::Expr* expr,
                            const checked::Type& wanted, std::string_view role);

// The rule for `+`: makes all operands float if any is, and gives their type.
checked::Type unifyNumbers(const Context& context, std::span<const checked::Expr*> operands,
                           std::string_view operation);

}  // namespace simc::sema
