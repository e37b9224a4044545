#pragma once

#include <string>
#include <string_view>

#include "support/diagnostics.h"

namespace simc {

// All that was reported, as it goes to standard error; empty if nothing was.
std::string render(const Diagnostics& diagnostics, bool colour);

// Replaces control characters, so that users' text cannot steer a terminal or end a line.
std::string printable(std::string_view text);

}  // namespace simc
