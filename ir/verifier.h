// The verifier checks that a program obeys the rules of the middle form. A tree that fails is the
// fault of the front end or the pass that made it, and never of the user. The tests run it after
// each of those, so that a mistake shows where it was made and not as a class that will not load.

#pragma once

#include <optional>
#include <string>

#include "ir/program.h"

namespace simc::ir {

// The first broken rule and where it is broken, or nothing if the program is sound.
std::optional<std::string> verify(const Program& program);

}  // namespace simc::ir
