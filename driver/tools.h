#pragma once

#include <filesystem>
#include <string>

#include "driver/compilation.h"
#include "driver/process.h"

// The programs that simc starts. Each is looked for on the PATH, unless its environment variable
// gives a file or a command with options. Each function throws Failure if it is not there.
namespace simc::driver {

Command findJava();
Command findJasmin();
Command findSlurmTool(const std::string& name);

bool isInstalled(const std::string& name);

// Writes the compilation into a folder that holds no classes yet, and assembles it there.
void assemble(Command jasmin, const Compilation& compilation, const std::filesystem::path& folder);

// Completes `java` so that it runs a class from this folder, whatever the folder is called.
Command runningClass(Command java, const std::filesystem::path& folder, const std::string& name);

}  // namespace simc::driver
