#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "driver/descriptor.h"
#include "driver/interrupt.h"

namespace simc::driver {

// A file that gets its name only when it is complete. Until then it lies beside that place under a
// hidden name, and is removed if abandoned. A device, a pipe or standard output is written
// directly.
class PendingFile {
 public:
  explicit PendingFile(const std::filesystem::path& destination);
  PendingFile(const PendingFile&) = delete;
  PendingFile& operator=(const PendingFile&) = delete;
  ~PendingFile();

  // For a child process to write to.
  int descriptor() const { return file_.number(); }

  void write(std::string_view bytes);
  // After this the disk can no longer turn out to be full.
  void close();
  // Also waits until the bytes would survive a power cut, for a file that replaces their only copy.
  void closeDurably();
  void commit();

  // Removes what a simc that was killed outright left in a folder which nobody is writing.
  static void removeAbandoned(const std::filesystem::path& folder);

 private:
  void flush();
  [[noreturn]] void fail(int cause) const;

  InterruptGuard guard_;
  std::string shownName_;
  std::filesystem::path destination_;
  std::filesystem::path temporary_;
  Descriptor file_;
  std::string buffer_;
};

// Makes folders, and unmakes those that are still empty in the end.
class NewFolders {
 public:
  NewFolders() = default;
  NewFolders(const NewFolders&) = delete;
  NewFolders& operator=(const NewFolders&) = delete;
  ~NewFolders();

  void make(const std::filesystem::path& folder);

 private:
  InterruptGuard guard_;
  std::vector<std::filesystem::path> made_;
};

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

}  // namespace simc::driver
