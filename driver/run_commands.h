// simc sometimes shows a `simc run` command for the user to copy. These give the words of those
// that come from a request. Options that bear only on warnings or on the classes' names are left
// out.

#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "driver/options.h"

namespace simc::driver {

// A run like those of the page, which adds its own seed and settings.
std::vector<std::string> commandForPage(const ExploreRequest& request);

// Repeats a run that failed, and traces the object at fault.
std::vector<std::string> commandTracing(const RunRequest& request, std::int64_t seed,
                                        const std::string& culprit);

}  // namespace simc::driver
