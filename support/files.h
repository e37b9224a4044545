// This is the one way in which simc reads a whole file. The limit on bytes lets a caller refuse a
// huge or endless input before it fills the memory.
#pragma once

#include <cstddef>
#include <filesystem>
#include <limits>
#include <string>

namespace simc {

// Reads a file or pipe, but no more than `atMost` bytes. Throws std::system_error.
std::string readFile(const std::filesystem::path& path,
                     std::size_t atMost = std::numeric_limits<std::size_t>::max());

}  // namespace simc
