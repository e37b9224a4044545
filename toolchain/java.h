// This builds the command lines that start a JVM on a model's classes.

#pragma once

#include <filesystem>
#include <string>

#include "system/process.h"

namespace simc::toolchain {

// Gives the command in the variable JAVA, or else the `java` on the PATH. Throws Failure.
system::Command findJava();

// Completes `java` so that it runs a class from this folder, whatever the folder is called.
system::Command runningClass(system::Command java, const std::filesystem::path& folder,
                             const std::string& name);

// Lets a JVM open files in this folder even if the folder's name is not ASCII.
void allowFolderName(system::Command& jvm, const std::filesystem::path& folder);

}  // namespace simc::toolchain
