#pragma once

#include <string_view>

namespace simc::driver {

constexpr std::string_view kVersion = SIMC_VERSION;

}  // namespace simc::driver
