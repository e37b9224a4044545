// This is the door to Siml's front end, which turns a scenario and all that it imports into the
// middle form. The rest of sema/ binds names and checks types in one walk over each syntax tree,
// in the order in which a reader would meet the text.

#pragma once

#include <filesystem>
#include <vector>

#include "ir/program.h"
#include "support/diagnostics.h"
#include "support/file_tree.h"
#include "support/source.h"

namespace simc::sema {

struct Input {
  std::filesystem::path scenario;
  std::vector<std::filesystem::path> importFolders{};
  const FileTree* files = &diskFiles();
  // The file is a model that is checked without its scenario. It then needs no `create`, and may
  // leave its `extern` names, and the types that it counts or creates, to other files.
  bool isPart = false;
};

// Gives all that could be understood, also after errors; see Program::complete. Every file that
// was read is added to `sources`.
ir::Program analyse(const Input& input, Sources& sources, Diagnostics& diagnostics);

}  // namespace simc::sema
