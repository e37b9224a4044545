// A signature is a name's type as text. It is both what an `extern` is compared by and what the
// message shows when they differ.

#pragma once

#include <string>
#include <string_view>

#include "ir/program.h"

namespace simc::sema {

// All that a declaration and its definition must share: "const float fare[]", "int f(int, int&)".
std::string signature(const ir::Variable& variable);
std::string signature(const ir::Function& function);

// Whether it names a type that was itself a mistake.
bool hasUnknownType(std::string_view signature);

}  // namespace simc::sema
