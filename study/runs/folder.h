// This looks after a study's folder: its lock, its manifest, and the order in which its files are
// replaced.

#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "study/runs/manifest.h"
#include "study/runs/runs_table.h"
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

  // Gives the layout of runs.csv for a study of so many replications or samples.
  using LayoutOf = std::function<RunsLayout(std::int64_t)>;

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

  // The four names above are a study's own. Under any other, the user may have put a file.
  static bool isReserved(std::string_view name);
  bool isReplaceable(std::string_view name) const;
  void requireReplaceable(std::string_view name) const;

  // After this the journals hold every run that has been made. Without a layout, those that are
  // only in runs.csv are left to be made again.
  void begin(Manifest asked, const LayoutOf& earlier);
  // A journal has only the numbers of its runs, so a round must be chosen as it was the last time.
  // Throws Failure if the round that starts there had orders with another SHA-1.
  void requireSameRound(RunNumber first, const std::string& sha1) const;
  // Records the result files, once they are in place, and removes the working folder. The journals
  // are kept if they hold more runs than the results do.
  void finish(const Manifest::Results& results, bool keepJournals);
  void removeWork(bool keepJournals) const;

 private:
  void requireOurs() const;
  void lock();
  void recoverEarlierRuns(const RunsLayout& layout, const std::string& sha1) const;
  void writeManifest() const;
  [[noreturn]] void refuse(const std::string& why, const std::string& hint) const;

  std::filesystem::path path_;
  system::Descriptor lock_;
  std::optional<Manifest> held_;
  Manifest manifest_;
};

}  // namespace simc::study
