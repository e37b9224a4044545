// The outline lists what a file defines outside functions, with a type's members and an enum's
// values beneath it. The protocol calls these its document symbols.

#pragma once

#include <vector>

#include "lsp/descriptions.h"

namespace simc::lsp {

struct Heading {
  Span name;
  Span whole;
  Description description;
  std::vector<Heading> children{};
};

std::vector<Heading> outlineOf(const sema::NameIndex& index, const SourceFile& file);

}  // namespace simc::lsp
