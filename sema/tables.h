// `column`, `matrix` and `cell` give a shared variable its first value from a data file. They are
// no values themselves: the file is read now, and the variable's type says how.

#pragma once

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// Whether it calls one of the three, and not a function of the program's own.
bool isTableCall(const Context& context, const syntax::Call& call);

// Whether its first argument is text in quotes.
bool namesFile(const syntax::Call& call);

// Gives the definition its value. Each `[]` is null among its sizes, and is filled in too.
void initialiseFromFile(const Context& context, const syntax::Call& call, Span span,
                        ir::Definition& definition);

// For such a call in any other place. Gives a faulty expression.
const ir::Expr* reportMisplacedTable(const Context& context, const syntax::Call& call, Span span);

}  // namespace simc::sema
