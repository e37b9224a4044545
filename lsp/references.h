// These find where a name is defined, and everywhere that it is used. A model can be part of many
// programs, so its uses are gathered from all of them.

#pragma once

#include <optional>
#include <vector>

#include "lsp/project.h"

namespace simc::lsp {

// The symbol that the word at that place stands for, or null.
const sema::Symbol* symbolAt(const sema::NameIndex& index, Span place);

// The name in its definition. It is empty if the word is none of the program's own.
Span definitionAt(const sema::NameIndex& index, Span place);

// The file whose name in quotes is at that place.
std::optional<std::filesystem::path> linkAt(const sema::NameIndex& index, Span place);

// A constructor counts as an occurrence of its type, whose name it has to have.
std::vector<sema::Occurrence> occurrencesOf(const sema::NameIndex& index,
                                            const sema::Symbol& symbol);

struct Uses {
  std::shared_ptr<Project> project;
  std::vector<sema::Occurrence> occurrences;
};

// The symbol is from the first project, and those that do not have it are left out. If an `extern`
// has a definition in each of several scenarios, these all count as the same thing.
std::vector<Uses> usesAcross(const Projects& projects, const sema::Symbol& symbol,
                             const FileTree& files);

}  // namespace simc::lsp
