// This is the last step in reading a data file. It turns the text of a cell into a value of the
// type that the model asks for, or reports why it cannot.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "data/header.h"
#include "data/numbers.h"
#include "data/records.h"
#include "data/table_reader.h"

namespace simc::data {

// Which decimal marks a file's numbers show beyond doubt.
struct DecimalMarks {
  bool point = false;
  bool comma = false;
};

// Turns the cells of one column into values, as ir::Table holds them.
class CellReader {
 public:
  CellReader(const WantedColumn& column, const Header& header, DecimalMarks marks,
             Diagnostics& diagnostics);

  // Gives nothing after reporting a fault.
  std::optional<std::int32_t> read(const Cell& cell) const;

  Diagnostic& reject(const Cell& cell, const std::string& complaint) const;

 private:
  std::optional<std::int32_t> readInt(const Cell& cell) const;
  std::optional<std::int32_t> readFloat(const Cell& cell) const;
  std::optional<std::int32_t> readBool(const Cell& cell) const;
  std::optional<std::int32_t> readEnumerand(const Cell& cell) const;
  std::optional<std::string> numberIn(const Cell& cell) const;
  std::optional<std::string> settle(const Cell& cell, const Readings& readings) const;

  const WantedColumn& column_;
  char separator_;  // 0 if the file shows none
  DecimalMarks marks_;
  Diagnostics& diagnostics_;
  std::unordered_map<std::string, std::vector<std::int32_t>> enumerands_;  // by folded name
};

}  // namespace simc::data
