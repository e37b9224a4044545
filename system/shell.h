// This quotes commands for a shell, where simc writes a script or shows a command to be copied.

#pragma once

#include <string>
#include <vector>

namespace simc::system {

// A line that a POSIX shell splits into exactly these words. Only those that need quotes get them.
std::string shellLine(const std::vector<std::string>& words);

// The path as a word that no program would take for an option.
inline std::string pathWord(const std::string& path) {
  return path.starts_with('-') ? "./" + path : path;
}

}  // namespace simc::system
