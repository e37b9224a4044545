// These mutations know the types and scopes of a valid program, and mostly leave it valid. Without
// them the fuzzer would try little but the front end's errors.
#pragma once

#include <optional>
#include <random>
#include <string>
#include <string_view>

namespace simc::fuzz {

// Gives nothing if `text` is no valid program in the language of that suffix.
std::optional<std::string> mutateValid(const std::string& text, std::string_view suffix,
                                       std::minstd_rand& random);

}  // namespace simc::fuzz
