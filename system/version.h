// This is simc's version, which the build supplies. `--version` prints it, and a study records it.

#pragma once

#include <string_view>

namespace simc {

constexpr std::string_view kVersion = SIMC_VERSION;

}  // namespace simc
