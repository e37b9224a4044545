// These check sets, such as `Person p : town.near(self, 1) if p.sick`, and the queries over them. A
// set is no value: it stands only in a `for` and as the first argument of a query.
#pragma once

#include <optional>

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// Adds the set's variable to the context's scope, even if it gives nothing because of a fault.
std::optional<ir::Set> checkSet(const Context& context, const syntax::Set& written);

// Null unless the call has a query's name, and a set as its first argument.
const ir::Expr* checkQuery(const Context& context, const syntax::Call& call, Span span);

// Null unless the call is of `all`, or of a query that needs a set and has none.
const ir::Expr* checkMisplacedSetWord(const Context& context, const syntax::Call& call, Span span);

// Gives a faulty expression.
const ir::Expr* reportMisplacedSet(const Context& context, Span span);

}  // namespace simc::sema
