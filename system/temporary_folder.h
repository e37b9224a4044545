// This is a private folder in TMPDIR that is removed with all that it holds. `simc run` keeps its
// classes in one.

#pragma once

#include <filesystem>

#include "system/interrupt.h"

namespace simc::system {

class TemporaryFolder {
 public:
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  const std::filesystem::path& path() const { return path_; }

 private:
  InterruptGuard guard_;
  std::filesystem::path path_;
};

}  // namespace simc::system
