// The file of --rows has inputs that were drawn elsewhere, or by `simc calibrate`. Each replication
// takes one row, which sets every global that has a column.

#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "ir/types.h"
#include "study/observer.h"
#include "study/settings.h"

namespace simc::study {

class Rows {
 public:
  // These set nothing.
  Rows() = default;
  // Tells the user of the columns that it ignores. Throws Failure.
  Rows(const std::filesystem::path& path, const std::vector<Global>& globals, Observer& observer);

  std::int64_t size() const { return size_; }
  std::vector<std::string> names() const;
  // Rows count from 0.
  void addSettings(std::int64_t row, std::vector<Setting>& settings) const;

  // It is of the values, so saving the file in another way changes nothing. Empty without a file.
  std::string sha1() const;

 private:
  std::vector<Global> columns_;
  std::vector<ir::Value> values_;  // row by row
  std::int64_t size_ = 0;
};

}  // namespace simc::study
