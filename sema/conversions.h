// These are the rules for when one type may stand for another. Each implicit conversion becomes a
// node of the tree, and gets a warning that says what to write instead.

#pragma once

#include <span>
#include <string>
#include <string_view>

#include "sema/context.h"

namespace simc::sema {

// The type of `none`, until its place tells which type of object is meant.
constexpr ir::Type kNone{ir::Kind::Reference};

// "an int", "a Mode", "an array float[]".
std::string withArticle(const ir::Type& type);

// Gives the expression if it is one value, and otherwise reports that it is void or an array.
const ir::Expr* asScalar(const Context& context, const ir::Expr* expr);

// Gives the expression as the scalar type `wanted`, converting a number, with a warning if
// it changes from whole to real or back.
// `role` names it in an error: "a condition", "the value for 'x'".
const ir::Expr* expect(const Context& context, const ir::Expr* expr, const ir::Type& wanted,
                       std::string_view role);

// The rule for `+`: the result is real if either number is, and wide if either is.
ir::Type commonNumber(const ir::Type& one, const ir::Type& other);

// Converts all operands by that rule, and gives their type.
ir::Type unifyNumbers(const Context& context, std::span<const ir::Expr*> operands,
                      std::string_view operation);

}  // namespace simc::sema
