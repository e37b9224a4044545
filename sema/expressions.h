#pragma once

#include <string_view>

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// The result may be of any type, also void or an array.
const checked::Expr* check(const Context& context, const syntax::Expr& expr);

// As expect() in conversions.h.
const checked::Expr* checkAs(const Context& context, const syntax::Expr& expr,
                             const checked::Type& wanted, std::string_view role);

// For the mistakes in expressions that have no use, because of a fault around them.
void checkAndDiscard(const Context& context, const syntax::Exprs& exprs);

const checked::Expr* arithmetic(const Context& context, ArithmeticOp op, const checked::Expr* left,
                                const checked::Expr* right, Span at);

// The variable or enumerand that a symbol stands for.
const checked::Expr* valueOf(const Context& context, const Symbol& symbol, Span use);

}  // namespace simc::sema
