// A rename must leave every program meaning what it did. No rules of scope are repeated here to see
// to that: the programs are compiled with the new name, and compared with what they were.

#pragma once

#include <string>
#include <vector>

#include "lsp/references.h"

namespace simc::lsp {

// The name at that place. Throws Refusal, with the reason, if there is none that can be changed.
const sema::Occurrence& renamableAt(const sema::NameIndex& index, Span place);

// Throws Refusal, with the reason, unless all these uses can take the new name.
void checkRename(const std::vector<Uses>& uses, const std::string& name, const FileTree& files);

}  // namespace simc::lsp
