// This is the first step in reading a data file. It splits the text into rows and cells, and keeps
// the span of each, so that a message can point at the cell that is wrong.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "data/complaints.h"
#include "support/source.h"

struct csv_parser;

namespace simc::data {

struct Cell {
  std::string text;  // without its quotes and surrounding space
  Span span;
};

struct QuoteFault {
  Span span;
  bool unclosed = false;  // else the quote is in the middle of a cell

  void report(Complaints& complaints) const;
};

// One row of a CSV file. Its cells mean nothing if it has a fault.
struct Record {
  std::vector<Cell> cells;
  std::optional<QuoteFault> fault;
  std::size_t end = 0;  // where the next row begins

  // The number of cells, not counting empty ones at the end.
  std::size_t width() const;
  Span span() const { return cells.front().span.to(cells.back().span); }
};

// Splits a file into rows and cells with libcsv, and knows where each one stands.
class RecordReader {
 public:
  RecordReader(const SourceFile& file, char separator, std::size_t offset);
  RecordReader(const RecordReader&) = delete;
  RecordReader& operator=(const RecordReader&) = delete;
  ~RecordReader();

  // The next row that is not blank, valid until the next call; null at the end.
  // After a fault, reading goes on from the next line. A lone `""` is blank unless it is kept.
  const Record* next(bool keepLoneQuotes = false);

 private:
  void startParser();
  void readRecord();
  void feed(std::string_view piece);
  void fail(std::size_t offset);
  void addCell(std::string_view text);

  const SourceFile& file_;
  char separator_;
  std::unique_ptr<csv_parser> parser_;
  std::size_t cellBegin_ = 0;
  std::size_t pieceEnd_ = 0;
  bool complete_ = false;
  Record record_;
};

// Without the spaces, tabs, line ends and no-break spaces around it.
std::string_view trimmed(std::string_view text);
std::string_view trimmedFront(std::string_view text);

// As a message shows a cell: in quotes, and cut short if it is long.
std::string shown(std::string_view text);

}  // namespace simc::data
