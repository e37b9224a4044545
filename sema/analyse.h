#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "ast/checked.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace simc::sema {

struct Input {
  std::filesystem::path scenario;
  std::vector<std::filesystem::path> importFolders;
  // If given, the scenario's bytes. No file is then read, and every import fails.
  std::optional<std::string> bytes;
};

// The whole front end: reads, parses and checks a scenario and all that it imports.
// Gives nothing if there was an error. Every file that was read is added to `sources`.
std::optional<checked::Program> analyse(const Input& input, Sources& sources,
                                        Diagnostics& diagnostics);

}  // namespace simc::sema
