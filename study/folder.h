// This looks after a study's folder: its lock, its manifest, and the order in which its files are
// replaced.

#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "study/manifest.h"
#include "system/descriptor.h"

namespace simc::study {

// The folder is locked for as long as this object lives.
//
// simc may be killed between any two steps, so each step leaves a state that the next command
// understands. A run is either in a journal in the working folder or in the runs.csv that the
// manifest vouches for. Before runs.csv is replaced it is copied to a journal, and the journals go
// only once the manifest vouches for the new one.
class StudyFolder {
 public:
  static constexpr std::string_view kRuns = "runs.csv";
  static constexpr std::string_view kEstimates = "estimates.csv";
  static constexpr std::string_view kReport = "report.html";
  static constexpr std::string_view kFailures = "failures.txt";

  // Makes it if it is missing. Throws Failure if it is in use, or if its files are not a study's.
  explicit StudyFolder(std::filesystem::path path);

  const std::filesystem::path& path() const { return path_; }
  // Exists while the study is unfinished. Holds the journals and the classes.
  std::filesystem::path work() const;
  std::filesystem::path classes() const { return work() / "classes"; }
  // Gives the study that the folder held when it was opened, if any.
  const std::optional<Manifest>& held() const { return held_; }

  // Throws Failure if another study is there.
  void requireSame(const Manifest& asked) const;
  // After this the journals hold every run that has been made.
  void begin(const Plan& plan, Manifest asked);
  // Records the result files, once they are in place, and removes the working folder. The journals
  // are kept if they hold more runs than the results do.
  void finish(const Manifest::Results& results, bool keepJournals);

 private:
  void requireOurs() const;
  void lock();
  void recoverEarlierRuns(const Plan& plan, const std::string& sha1) const;
  void writeManifest() const;
  [[noreturn]] void refuse(const std::string& why, const std::string& hint) const;

  std::filesystem::path path_;
  system::Descriptor lock_;
  std::optional<Manifest> held_;
  Manifest manifest_;
};

}  // namespace simc::study
