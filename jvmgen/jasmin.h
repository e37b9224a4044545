#pragma once

#include <string>

#include "jvmgen/class_file.h"

namespace simc::jvmgen {

// The class as text, in the subset that classic Jasmin and Debian's both accept.
std::string toJasmin(const ClassFile& file);

}  // namespace simc::jvmgen
