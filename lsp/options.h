// These are the options of `simc lsp`, which apply to every program that the server checks.

#pragma once

#include <filesystem>
#include <vector>

#include "support/diagnostics.h"

namespace simc::lsp {

struct Options {
  std::vector<std::filesystem::path> importFolders;
  WarningOptions warnings;
};

}  // namespace simc::lsp
