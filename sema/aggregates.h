// These check `count`, `sum` and `mean`, and what may stand inside them. An aggregate may name a
// type that is defined further down, so its argument is checked after all else.

#pragma once

#include <string_view>

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

bool isAggregate(std::string_view name);

// Null unless the call is of `count`, `sum` or `mean`. Its argument is checked later.
const ir::Expr* checkAggregate(const Context& context, const syntax::Call& call, Span span);

// Whether in an aggregate the word before the dot is a type's name, or must have been meant as one.
bool startsWithType(const Context& context, const syntax::Member& member);

// `Person.income`, wherever it stands.
const ir::Expr* checkMemberOfType(const Context& context, const syntax::Member& member, Span span);

const ir::Expr* checkNameInAggregate(const Context& context, Span name);

// True outside an aggregate. Inside, reports that it cannot do `what`.
bool allowedInAggregate(const Context& context, Span span, std::string_view what);

}  // namespace simc::sema
