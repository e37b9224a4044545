// These decide what a call refers to, and check its arguments. A `create` passes its arguments to a
// constructor by the same rules.

#pragma once

#include <string_view>
#include <vector>

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// Whether the program may have a function of that name, which comes before a predefined one.
bool isTakenOver(const Context& context, Span name);

// A call of a function, a built-in or an aggregate.
const ir::Expr* checkCall(const Context& context, const syntax::Call& call, Span span);

std::vector<const ir::Expr*> checkArguments(const Context& context, const ir::Function& function,
                                            const syntax::Exprs& arguments, Span name);

Diagnostic& reportArgumentCount(const Context& context, Span name, std::size_t wanted,
                                const syntax::Exprs& arguments);

// `kind` goes before the name: "the field ".
void reportNeedsObject(const Context& context, Span name, std::string_view kind);

}  // namespace simc::sema
