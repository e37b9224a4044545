#pragma once

#include <string>
#include <string_view>

#include "ast/checked.h"

namespace simc::sema {

// All that a declaration and its definition must share: "const float fare[]", "int f(int, int&)".
std::string signature(const checked::Variable& variable);
std::string signature(const checked::Function& function);

// Whether it names a type that was itself a mistake.
bool hasUnknownType(std::string_view signature);

}  // namespace simc::sema
