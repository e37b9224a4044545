// A hover tells what the word under the pointer is: its type, the comment on its definition, and
// for a type of object, the schedule that the compiler gives it.

#pragma once

#include <optional>
#include <string>

#include "lsp/project.h"

namespace simc::lsp {

struct Hover {
  Span word;
  std::string text;
};

// The place is in one of the sources of the project's index.
std::optional<Hover> hoverAt(Project& project, Span place, bool markdown);

}  // namespace simc::lsp
