// The compiler reads a model through this tree, which remembers every path that it was asked about.
// So it can tell when a source, an import or a data file has been saved, and also when one that was
// missing has appeared.

#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <map>

#include "support/file_tree.h"

namespace simc::explore {

class WatchedFiles final : public FileTree {
 public:
  std::string read(const Path& file, std::size_t atMost) const override;
  bool exists(const Path& path) const override;
  Path identityOf(const Path& path) const override { return diskFiles().identityOf(path); }
  std::set<std::string> namesIn(const Path& folder) const override {
    return diskFiles().namesIn(folder);
  }

  // Call before each compilation.
  void forget();

  // True once a file has changed and has then been left alone for a moment, since an editor may
  // take several steps to save. It looks at the disk only now and then, however often it is called.
  bool haveChanged();

 private:
  using Clock = std::chrono::steady_clock;
  // Tells one version of a file from another. It is all zeros if there is no such file.
  using Stamp = std::array<std::int64_t, 5>;
  using Stamps = std::map<Path, Stamp>;

  static Stamp stampOf(const Path& path);

  mutable Stamps compiled_;
  Stamps lastSeen_;
  Clock::time_point nextLook_;
};

}  // namespace simc::explore
