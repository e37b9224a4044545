// This gives C++ the compiled classes of the Java runtime, which the build embeds in simc so that
// it can write them beside each model.

#pragma once

#include "support/embedded.h"

namespace simc::runtime {

// The compiled runtime: "simrt/Type.class" and the rest.
std::span<const EmbeddedFile> classes();

}  // namespace simc::runtime
