#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace simc::driver {

// A rule for GNU Make by which `target` depends on the `inputs`, and an empty rule for each input,
// so that deleting one leads to a new compile and not to an error.
std::string dependencyRules(std::string_view target, const std::vector<std::string>& inputs);

}  // namespace simc::driver
