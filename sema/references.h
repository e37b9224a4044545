// These check what is done with references to objects: `self` and `none`, and the fields and
// functions that are reached through one. A member may be defined further down, so any text that
// names one is checked after all files have been read.
#pragma once

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// Null for any other name, and if the program has a value of that name.
const ir::Expr* checkSelfOrNone(const Context& context, Span name);

// Gives the expression if it is a reference to some type of object. `role` names it in an error.
const ir::Expr* checkObject(const Context& context, const syntax::Expr& written,
                            std::string_view role);

const ir::Expr* checkMember(const Context& context, const syntax::Member& member, Span span);

// A call through a reference, or on a space.
const ir::Expr* checkMemberCall(const Context& context, const syntax::MemberCall& written,
                                Span span);

const ir::Expr* checkAlive(const Context& context, const syntax::Call& call, Span span);

// The field of that name, or null after reporting that there is none.
const ir::Variable* fieldNamed(const Context& context, const ir::ObjectType& type, Span name);

void reportNoSuchField(const Context& context, const ir::ObjectType& type, Span name);

}  // namespace simc::sema
