// A front end reads its files through this interface, and never from the disk directly. So it can
// be given text that is not saved anywhere, as the language server and the tests do.

#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <set>
#include <string>

namespace simc {

class FileTree {
 public:
  using Path = std::filesystem::path;

  virtual ~FileTree() = default;

  // Gives no more than `atMost` bytes. Throws std::system_error.
  virtual std::string read(const Path& file, std::size_t atMost) const = 0;
  virtual bool exists(const Path& path) const = 0;
  // The same for every way of naming one file.
  virtual Path identityOf(const Path& path) const = 0;
  // Empty if there is no such folder. An empty path means the working folder.
  virtual std::set<std::string> namesIn(const Path& folder) const = 0;
};

// The machine's own files.
const FileTree& diskFiles();

// Files that exist only here. There are no links, so a path's spelling decides what it names.
class MemoryFiles final : public FileTree {
 public:
  void add(const Path& file, std::string bytes) { files_[identityOf(file)] = std::move(bytes); }

  std::string read(const Path& file, std::size_t atMost) const override;
  bool exists(const Path& path) const override { return files_.contains(identityOf(path)); }
  Path identityOf(const Path& path) const override { return path.lexically_normal(); }
  std::set<std::string> namesIn(const Path& folder) const override;

 private:
  std::map<Path, std::string> files_;
};

}  // namespace simc
