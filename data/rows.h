// This is the walk over the rows below the header, which populations and tables share. It knows the
// columns that are read, so it can settle their decimal mark and refuse a row that lacks one.
#pragma once

#include <cstddef>
#include <deque>
#include <functional>

#include "data/cells.h"
#include "data/complaints.h"
#include "data/header.h"
#include "data/records.h"

namespace simc::data {

class Rows {
 public:
  Rows(const SourceFile& file, const Header& header, Diagnostics& diagnostics);
  Rows(const Rows&) = delete;
  Rows& operator=(const Rows&) = delete;

  const Header& header() const { return header_; }
  Diagnostics& diagnostics() const { return diagnostics_; }
  Complaints& complaints() { return complaints_; }

  // Adds a column to those that are read.
  const CellReader& column(WantedColumn wanted, std::size_t place);

  // Hands over each row that has all those columns, and then reports the complaints. Gives false if
  // there was a fault.
  bool read(const std::function<void(const Record&)>& take);

  // If this is the last row, the cell that says "Total" or the like; otherwise null.
  const Cell* totalLabel(const Record& record) const;
  // For a row with such a label that nothing else shows to be a total.
  void adviseOnTotal(const Cell& label);

 private:
  const Record* nextOf(RecordReader& reader) const;
  void survey();
  void surveyAllColumns();
  bool checkShape(const Record& record);

  const SourceFile& file_;
  const Header& header_;
  Diagnostics& diagnostics_;
  std::size_t width_;
  Complaints complaints_;
  NumberStyle style_;
  std::deque<CellReader> columns_;
  std::size_t lastRowEnd_ = 0;
};

}  // namespace simc::data
