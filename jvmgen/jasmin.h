// This prints a finished class as Jasmin text, which is the last step of a compilation.

#pragma once

#include <string>

#include "jvmgen/class_file.h"

namespace simc::jvmgen {

// The class as text, in the subset that classic Jasmin and Debian's both accept.
std::string toJasmin(const ClassFile& file);

}  // namespace simc::jvmgen
