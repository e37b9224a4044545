#pragma once

#include "ast/checked.h"

namespace simc::sema {

// Whether running the statement can lead to the one after it. Conditions are taken to go either
// way, except a loop's literal `true`.
bool canComplete(const checked::Stmt& stmt);

}  // namespace simc::sema
