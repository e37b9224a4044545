// This is the last step in reading a data file. It turns the text of a cell into a value of the
// type that the model asks for, or complains that it cannot.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "data/columns.h"
#include "data/complaints.h"
#include "data/enumerands.h"
#include "data/numbers.h"
#include "data/records.h"

namespace simc::data {

// The decimal marks that some numbers have beyond doubt.
struct DecimalMarks {
  bool point = false;
  bool comma = false;
  bool doubted = false;  // one of the numbers has two readings

  void survey(std::string_view text);
};

// What a file shows of how it writes numbers.
struct NumberStyle {
  char separator = 0;  // 0 if it shows none
  DecimalMarks own{};  // in the columns that are read
  DecimalMarks all{};  // in every column, for a table whose own columns show none
};

// Reads one column. Each method looks at that column's cell in the row that it is given.
class CellReader {
 public:
  CellReader(WantedColumn wanted, std::size_t place, const NumberStyle& style,
             Complaints& complaints);

  const WantedColumn& wanted() const { return wanted_; }
  std::size_t place() const { return place_; }

  // Adds what the cell shows to the marks.
  void survey(const Record& record, DecimalMarks& marks) const;

  bool isMissing(const Record& record) const;

  // Gives nothing after a complaint.
  std::optional<ir::Value> read(const Record& record) const;

  Diagnostic& reject(const Record& record, const std::string& fault) const {
    return complain(record.cells[place_], fault);
  }

 private:
  Complaints::Sort sortOf(const std::string& fault) const;
  Diagnostic& complain(const Cell& cell, const std::string& fault,
                       Problem kind = Problem::DataCell) const;
  void reportMissing(const Cell& cell) const;
  std::optional<ir::Value> readWhole(const Cell& cell) const;
  std::optional<ir::Value> readFloat(const Cell& cell) const;
  std::optional<ir::Value> readDouble(const Cell& cell) const;
  std::optional<ir::Value> readBool(const Cell& cell) const;
  std::optional<ir::Value> readEnumerand(const Cell& cell) const;
  std::string_view withoutSuffix(std::string_view text) const;
  std::optional<std::string> numberIn(const Cell& cell) const;
  std::optional<std::string> settle(const Cell& cell, const Readings& readings) const;

  WantedColumn wanted_;
  std::size_t place_;
  const NumberStyle& style_;
  Complaints& complaints_;
  std::optional<Enumerands> enumerands_;
};

}  // namespace simc::data
