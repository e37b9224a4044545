// These mutations know nothing of any language, and work on valid and broken text alike. They give
// the near misses that try the front end's errors.
#pragma once

#include <random>
#include <string>
#include <string_view>

namespace simc::fuzz {

// `text` is not empty.
std::string mutateBlindly(std::string_view text, std::minstd_rand& random);

}  // namespace simc::fuzz
