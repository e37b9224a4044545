// Brackets are paired before a file is parsed. The parser would notice a lost end of a block far
// from its place, and recovery from a syntax error uses the pairs to step over whole groups.

#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "languages/common/notation.h"

namespace simc::languages {

// Gives for each token the index of its partner, which is its own if it has none. Gives nothing
// after reporting blocks that do not pair up.
std::optional<std::vector<std::uint32_t>> pairBrackets(const SourceFile& file,
                                                       const std::vector<Token>& tokens,
                                                       const Notation& notation,
                                                       Diagnostics& diagnostics);

}  // namespace simc::languages
