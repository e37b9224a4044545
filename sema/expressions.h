// These turn expressions of the syntax tree into typed ones. A faulty expression gets the type
// Error, which fits everywhere, so one mistake gives one message.

#pragma once

#include <string_view>

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// The result may be of any type, also void or an array.
const ir::Expr* check(const Context& context, const syntax::Expr& expr);

// As expect() in conversions.h.
const ir::Expr* checkAs(const Context& context, const syntax::Expr& expr, const ir::Type& wanted,
                        std::string_view role);

// For the mistakes in expressions that have no use, because of a fault around them.
void checkAndDiscard(const Context& context, const syntax::Exprs& exprs);

const ir::Expr* arithmetic(const Context& context, ArithmeticOp op, const ir::Expr* left,
                           const ir::Expr* right, Span at);

// The variable or enumerand that a symbol stands for.
const ir::Expr* valueOf(const Context& context, const Symbol& symbol, Span use);

}  // namespace simc::sema
