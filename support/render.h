// Rendering turns the collected diagnostics into the text that a user reads: for each one its
// place, its message, the source line with a caret, and any notes. The driver prints the result.
#pragma once

#include <string>
#include <string_view>

#include "support/diagnostics.h"

namespace simc {

// Gives the text of everything that was reported, which is empty if nothing was.
std::string render(const Diagnostics& diagnostics, bool colour);

// Replaces control characters, so that users' text cannot steer a terminal or end a line.
std::string printable(std::string_view text);

}  // namespace simc
