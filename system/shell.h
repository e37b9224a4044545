// This quotes commands for a shell, where simc writes a script or shows a command to be copied.

#pragma once

#include <string>
#include <vector>

namespace simc::system {

// A line that a POSIX shell splits into exactly these words. Only those that need quotes get them.
std::string shellLine(const std::vector<std::string>& words);

}  // namespace simc::system
