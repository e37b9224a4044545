// Workers append runs to journals in any order. The store finds them again by number, for
// scheduling and for the results.

#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "study/runs/journal.h"

namespace simc::study {

// The runs that the journals of a folder hold, in whatever order and however often they were made.
// Its index is a scratch file with a slot for each run, so memory does not grow with their number.
// Throws std::system_error.
class RunStore {
 public:
  RunStore(std::filesystem::path folder, std::int64_t runs);

  // Takes in what has been appended since the last time.
  void refresh();
  // The figures below are about the first so many runs.
  void extendTo(std::int64_t runs);

  // A run is settled if making it again would change nothing; a machine's fault may pass.
  std::int64_t unsettled() const { return runs_ - settled_; }
  std::optional<RunNumber> nextUnsettled(RunNumber from);
  // Runs with no record at all.
  std::int64_t missing() const { return runs_ - recorded_; }
  // Whether some runs lie beyond those, left by a larger study or by later rounds.
  bool hasSurplus() const { return indexed_ > runs_; }
  std::int64_t settledInAll() const { return settledInAll_; }

  Record read(RunNumber run);

 private:
  // All zeros, as in a hole of the file, is a run that is unknown.
  struct Slot {
    std::int64_t offset = 0;
    std::int64_t size = 0;
    std::uint32_t journal = 0;
    std::uint32_t ending = 0;
  };

  struct Journal {
    std::uint32_t number = 0;
    std::int64_t scanned = 0;
  };

  void scan(const std::filesystem::path& path, Journal& journal);
  void note(const RecordPlace& place, std::uint32_t journal);
  Slot slotOf(RunNumber run);
  std::ifstream& reader(std::uint32_t journal);

  std::filesystem::path folder_;
  std::int64_t runs_;
  std::int64_t recorded_ = 0;
  std::int64_t settled_ = 0;
  std::int64_t settledInAll_ = 0;
  std::int64_t indexed_ = 0;  // no run from this one on has a record
  std::filebuf index_;
  std::map<std::filesystem::path, Journal> journals_;
  std::vector<std::filesystem::path> paths_;  // by number
  std::map<std::uint32_t, std::ifstream> readers_;
};

}  // namespace simc::study
