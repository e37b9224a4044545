// These check the definitions of grids, planes and networks, and the calls on them, against the
// table in ir/spaces.h. Such a variable is no value, so these are the only uses that it has.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

// Checks the initialiser, which may be null, and adds the variable to the program's scope.
ir::Definition* defineSpace(const Context& context, ir::Variable* space,
                            const syntax::Expr* initialiser);

// Null unless the expression is the name of a grid, a plane or a network.
const ir::Variable* spaceNamed(const Context& context, const syntax::Expr& written);

// Null if the program has no such type, which will be reported.
const ir::ObjectType* objectTypeNamed(const Context& context, Span name);

const ir::Expr* checkSpaceCall(const Context& context, const ir::Variable& space,
                               const syntax::Call& call, Span span);

// The parameters are letters, as in ir/spaces.h. Gives nothing if their number is wrong.
std::optional<std::vector<const ir::Expr*>> checkSpaceArguments(const Context& context,
                                                                const ir::Variable& space,
                                                                const syntax::Call& call,
                                                                std::string_view parameters,
                                                                std::string_view usage);

// Each gives what stands for the fault.
ir::Type reportMisplacedSpace(const Context& context, Span span, const ir::Type& type);
const ir::Expr* reportSpaceAsValue(const Context& context, const ir::Variable& space, Span use);

}  // namespace simc::sema
