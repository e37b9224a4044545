// Files are polled by name. That follows an editor which renames a new file into place, and works
// on file systems that send no notices.

#include "explore/watched_files.h"

#include <sys/stat.h>

#include <utility>

namespace simc::explore {

// The stamp is taken first, so that a change during the reading is not missed.
std::string WatchedFiles::read(const Path& file, std::size_t atMost) const {
  compiled_.try_emplace(file, stampOf(file));
  return diskFiles().read(file, atMost);
}

bool WatchedFiles::exists(const Path& path) const {
  compiled_.try_emplace(path, stampOf(path));
  return diskFiles().exists(path);
}

void WatchedFiles::forget() {
  compiled_.clear();
  lastSeen_.clear();
}

bool WatchedFiles::haveChanged() {
  constexpr std::chrono::milliseconds kBetweenLooks(90);
  if (Clock::now() < nextLook_) return false;
  nextLook_ = Clock::now() + kBetweenLooks;
  Stamps now;
  for (const auto& [path, stamp] : compiled_) now[path] = stampOf(path);
  const bool settled = std::exchange(lastSeen_, now) == now;
  return settled && now != compiled_;
}

// A pipe counts as missing: it changes by being read, and cannot be read again.
WatchedFiles::Stamp WatchedFiles::stampOf(const Path& path) {
  struct stat file {};
  if (stat(path.c_str(), &file) != 0 || !S_ISREG(file.st_mode)) return {};
  std::error_code vanished;
  const auto written = std::filesystem::last_write_time(path, vanished).time_since_epoch();
  return {static_cast<std::int64_t>(file.st_ino), file.st_size, file.st_mode, file.st_ctime,
          static_cast<std::int64_t>(written.count())};
}

}  // namespace simc::explore
