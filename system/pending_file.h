// simc writes its files through these classes, so that a command which fails or is interrupted
// leaves neither half a file nor an empty folder.

#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "system/descriptor.h"
#include "system/interrupt.h"

namespace simc::system {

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
  // Writes out the buffer. Any lack of disk space shows here at the latest, before `commit`.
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

}  // namespace simc::system
