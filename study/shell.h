#pragma once

#include <string>
#include <vector>

namespace simc::study {

// A line that a POSIX shell splits into exactly these words. Only those that need quotes get them.
std::string shellLine(const std::vector<std::string>& words);

}  // namespace simc::study
