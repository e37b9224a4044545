// This is what a front end is asked to read, whatever its language.

#pragma once

#include <filesystem>
#include <vector>

#include "support/file_tree.h"

namespace simc {

struct Input {
  std::filesystem::path scenario;
  std::vector<std::filesystem::path> importFolders{};
  const FileTree* files = &diskFiles();
  // The file is a model that is checked without its scenario. It then needs no `create`, and may
  // leave its `extern` names, and the types that it counts or creates, to other files.
  bool isPart = false;
};

}  // namespace simc
