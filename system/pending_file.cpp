// A pending file is written under a hidden name in its destination's folder, and then renamed. This
// also deals with links, devices and permissions.

#include "system/pending_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/text.h"
#include "system/failure.h"

namespace simc::system {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kPendingPrefix = ".simc-pending-";
constexpr std::size_t kBufferSize = std::size_t{1} << 16;

// Renaming onto a symbolic link would replace the link and leave its file as it was.
fs::path behindLinks(fs::path path) {
  constexpr int kLongestChain = 40;
  std::error_code ignored;
  for (int step = 0; step < kLongestChain && fs::is_symlink(path, ignored); ++step) {
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

// With `--output /dev/stdout >> log`, replacing the file would lose the log.
bool isStandardOutput(const struct stat& file) {
  struct stat output {};
  return fstat(STDOUT_FILENO, &output) == 0 && output.st_dev == file.st_dev &&
         output.st_ino == file.st_ino;
}

}  // namespace

PendingFile::PendingFile(const fs::path& destination) : shownName_(destination.string()) {
  struct stat existing {};
  const bool exists = stat(destination.c_str(), &existing) == 0;
  if (!exists && errno != ENOENT) fail(errno);
  const bool ours = exists && isStandardOutput(existing);
  if (ours || (exists && !S_ISREG(existing.st_mode))) {
    file_ = Descriptor(ours ? fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0)
                            : open(destination.c_str(), O_WRONLY | O_CLOEXEC));
    if (!file_) fail(errno);
    return;
  }
  destination_ = behindLinks(destination);
  static unsigned serial = 0;
  while (!file_) {
    temporary_ = destination_.parent_path() / concat(kPendingPrefix, getpid(), '-', ++serial);
    file_ = Descriptor(open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (!file_ && errno != EEXIST) fail(errno);
  }
  if (exists) fchmod(file_.number(), existing.st_mode & 0777);  // a private file stays private
}

PendingFile::~PendingFile() {
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void PendingFile::write(std::string_view bytes) {
  buffer_ += bytes;
  if (buffer_.size() >= kBufferSize) flush();
}

void PendingFile::flush() {
  throwIfInterrupted();
  if (!writeAll(file_.number(), std::exchange(buffer_, {}))) fail(errno);
}

void PendingFile::close() {
  if (!file_) return;
  flush();
  if (!file_.close()) fail(errno);
}

void PendingFile::closeDurably() {
  flush();
  if (fsync(file_.number()) != 0 && errno != EINVAL) fail(errno);
  close();
}

void PendingFile::commit() {
  close();
  if (temporary_.empty()) return;
  if (rename(temporary_.c_str(), destination_.c_str()) != 0) fail(errno);
  temporary_.clear();
}

void PendingFile::removeAbandoned(const fs::path& folder) {
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    if (entry.path().filename().string().starts_with(kPendingPrefix)) fs::remove(entry);
  }
}

void PendingFile::fail(int cause) const {
  throwIfInterrupted();
  throwSystemError(cause, "cannot write " + inQuotes(shownName_));
}

NewFolders::~NewFolders() {
  for (; !made_.empty(); made_.pop_back()) rmdir(made_.back().c_str());
}

void NewFolders::make(const fs::path& folder) {
  fs::path partial;
  for (const fs::path& part : folder) {
    partial /= part;
    if (mkdir(partial.c_str(), 0777) == 0) {
      made_.push_back(partial);
      continue;
    }
    const int cause = errno == EEXIST ? ENOTDIR : errno;
    if (std::error_code ignored; !fs::is_directory(partial, ignored)) {
      throwSystemError(cause, "cannot make the folder " + inQuotes(partial.string()));
    }
  }
}

}  // namespace simc::system
