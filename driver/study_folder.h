#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "driver/descriptor.h"
#include "study/manifest.h"

namespace simc::driver {

// A study's folder, locked for as long as this lives.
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
  // The study that was there.
  const std::optional<study::Manifest>& held() const { return held_; }

  // Throws Failure if another study is there.
  void requireSame(const study::Manifest& asked) const;
  // After this the journals hold every run that has been made.
  void begin(const study::Plan& plan, study::Manifest asked);
  // The result files have their names. The journals stay if they hold more than those do.
  void finish(const study::Manifest::Results& results, bool keepJournals);

 private:
  void requireOurs() const;
  void lock();
  void recoverEarlierRuns(const study::Plan& plan, const std::string& sha1) const;
  void writeManifest() const;
  [[noreturn]] void refuse(const std::string& why, const std::string& hint) const;

  std::filesystem::path path_;
  Descriptor lock_;
  std::optional<study::Manifest> held_;
  study::Manifest manifest_;
};

}  // namespace simc::driver
