// A quantile needs all the values of its outcome at once. A study may have thousands of outcomes
// and of replications, so their values wait in a scratch file, and come back a column at a time.

#pragma once

#include <cstddef>
#include <filesystem>
#include <fstream>
#include <vector>

namespace simc::study {

// Throws std::system_error.
class SpilledColumns {
 public:
  // The file is made only once more than `budget` values are in memory.
  explicit SpilledColumns(std::filesystem::path scratch, std::size_t budget = 1 << 18);
  SpilledColumns(const SpilledColumns&) = delete;
  SpilledColumns& operator=(const SpilledColumns&) = delete;
  ~SpilledColumns();

  void add(std::size_t column, double value);
  // Call it after the last `add`. The values come in the order in which they were added.
  std::vector<double> valuesOf(std::size_t column);

 private:
  struct Extent {
    std::streamoff offset;
    std::size_t values;
  };
  struct Column {
    std::vector<double> held;
    std::vector<Extent> spilled;
  };

  void spill();
  void check() const;

  std::filesystem::path scratch_;
  std::size_t budget_;
  std::fstream file_;
  std::streamoff end_ = 0;
  std::vector<Column> columns_;
  std::size_t held_ = 0;
};

}  // namespace simc::study
