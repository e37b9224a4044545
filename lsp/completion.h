// Completion lists all that could be written at the cursor. The editor narrows the list to what has
// been typed so far.

#pragma once

#include <string_view>
#include <vector>

#include "lsp/descriptions.h"

namespace simc::lsp {

struct Completion {
  std::string_view name;
  Description description;
};

// Each name once, the nearest definitions first and the language's own words last.
std::vector<Completion> completionsAt(const sema::NameIndex& index, Span place);

}  // namespace simc::lsp
