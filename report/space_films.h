// A run with a watched space or network leaves a film, whose form docs/runtime.md describes. This
// turns the film into a card for each of them.

#pragma once

#include <string_view>

#include "report/page_data.h"

namespace simc::report {

// Gives a list, which is empty for an empty film. Throws std::runtime_error for a damaged one.
Json spaceCards(std::string_view film);

}  // namespace simc::report
