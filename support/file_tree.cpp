// This file has the two trees of files: the one on the disk, and the one in memory.

#include "support/file_tree.h"

#include <system_error>

#include "support/files.h"

namespace simc {
namespace {

namespace fs = std::filesystem;

class DiskFiles final : public FileTree {
 public:
  std::string read(const Path& file, std::size_t atMost) const override {
    return readFile(file, atMost);
  }

  bool exists(const Path& path) const override {
    std::error_code failure;
    return fs::exists(path, failure);
  }

  Path identityOf(const Path& path) const override {
    std::error_code failure;
    const Path canonical = fs::canonical(path, failure);
    return failure ? path : canonical;
  }

  std::set<std::string> namesIn(const Path& folder) const override {
    std::set<std::string> names;
    std::error_code failure;
    for (fs::directory_iterator entry(Path(".") / folder, failure), end; !failure && entry != end;
         entry.increment(failure)) {
      names.insert(entry->path().filename().string());
    }
    return names;
  }
};

}  // namespace

const FileTree& diskFiles() {
  static const DiskFiles kDisk;
  return kDisk;
}

std::string MemoryFiles::read(const Path& file, std::size_t atMost) const {
  const auto found = files_.find(identityOf(file));
  if (found == files_.end()) {
    throw std::system_error(std::make_error_code(std::errc::no_such_file_or_directory));
  }
  return found->second.substr(0, atMost);
}

std::set<std::string> MemoryFiles::namesIn(const Path& folder) const {
  std::set<std::string> names;
  for (const auto& [path, bytes] : files_) {
    if (identityOf(folder / path.filename()) == path) names.insert(path.filename().string());
  }
  return names;
}

}  // namespace simc
