// This is a private folder in TMPDIR that is removed with all that it holds. `simc run` keeps its
// classes in one.

#pragma once

#include <filesystem>
#include <optional>

#include "system/descriptor.h"
#include "system/interrupt.h"
#include "system/process.h"

namespace simc::system {

class TemporaryFolder {
 public:
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  const std::filesystem::path& path() const { return path_; }

 private:
  void startRemover();

  InterruptGuard guard_;
  std::filesystem::path path_;
  Pipe lifeline_;
  std::optional<Process> remover_;
};

}  // namespace simc::system
