// This finds the programs that simc starts, on the PATH or where an environment variable says.

#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "system/process.h"

namespace simc::system {

// Gives the absolute path of a program. A name without a slash is looked for on the PATH.
std::optional<std::filesystem::path> findProgram(const std::string& name);

// Finds the program `name`, unless the environment's `variable` holds a file or a command with
// options to use instead. Throws a Failure that names the Debian `package` if there is none.
Command findTool(const std::string& name, const char* variable, std::string_view package);

}  // namespace simc::system
