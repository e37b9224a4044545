#pragma once

#include "support/embedded.h"

namespace simc::runtime {

// The compiled runtime: "simrt/Type.class" and the rest.
std::span<const EmbeddedFile> classes();

}  // namespace simc::runtime
