// This file joins the steps of reading a table. It finds the header, surveys the decimal marks, and
// then checks and converts each row.
#include "data/table_reader.h"

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string_view>
#include <utility>

#include "data/cells.h"
#include "data/header.h"
#include "data/numbers.h"
#include "data/records.h"
#include "support/text.h"

namespace simc::data {
namespace {

bool checkIsText(const SourceFile& file, Diagnostics& diagnostics) {
  const std::string_view text = file.text();
  if (text.find('\0') == std::string_view::npos) return true;
  // The signatures of .xlsx and .ods, and of .xls once it is decoded as Windows-1252.
  const bool workbook = text.starts_with("PK\3\4") || text.starts_with("\u00D0\u00CF\x11");
  diagnostics
      .report(Problem::DataSyntax, file.span(0, 0),
              workbook ? "this is a spreadsheet's own file, not CSV"
                       : "this file is not text, or is UTF-16 without a byte-order mark")
      .hint("save it as \"CSV UTF-8\"");
  return false;
}

// A pass of its own, since the last row may settle the meaning of the first.
DecimalMarks surveyMarks(const SourceFile& file, const Header& header,
                         const std::vector<WantedColumn>& wanted) {
  DecimalMarks marks;
  RecordReader reader(file, header.separator, header.record.end);
  while (const Record* record = reader.next()) {
    if (record->fault) break;
    for (std::size_t i = 0; i < wanted.size(); ++i) {
      if (!wanted[i].type.isNumber() || header.places[i] >= record->cells.size()) continue;
      const Readings readings = readNumber(record->cells[header.places[i]].text);
      marks.point |= readings.withPoint && !readings.withComma;
      marks.comma |= readings.withComma && !readings.withPoint;
    }
  }
  return marks;
}

class RowReader {
 public:
  // `wanted` has the parameters and then the count, if there is one.
  RowReader(const Header& header, const std::vector<WantedColumn>& wanted, std::size_t parameters,
            DecimalMarks marks, Diagnostics& diagnostics)
      : header_(header), wanted_(wanted), parameters_(parameters), diagnostics_(diagnostics) {
    for (const WantedColumn& column : wanted) {
      columns_.emplace_back(column, header, marks, diagnostics);
    }
  }

  bool add(const Record& record) {
    if (!checkShape(record)) return false;
    bool good = true;
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      const Cell& cell = record.cells[header_.places[i]];
      const std::optional<std::int32_t> value = columns_[i].read(cell);
      good &= value && (i < parameters_ || checkCount(*value, cell));
      (i < parameters_ ? table_.cells : table_.counts).push_back(value.value_or(0));
    }
    ++table_.rows;
    return good;
  }

  ir::Table take() { return std::move(table_); }

 private:
  // A surplus cell usually means a separator inside another, which shifts all that follow it.
  bool checkShape(const Record& record) {
    const std::size_t width = header_.record.width();
    if (record.width() > width && record.cells.size() > header_.record.cells.size()) {
      diagnostics_
          .report(Problem::DataSyntax, record.cells[record.width() - 1].span,
                  concat("this row has ", record.width(), " cells, but the header has ", width))
          .hint("put quotes around a cell that contains the separator");
      return false;
    }
    for (std::size_t i = 0; i < wanted_.size(); ++i) {
      if (header_.places[i] < record.cells.size()) continue;
      diagnostics_.report(Problem::DataCell, record.span().after(),
                          "this row ends before column " + inQuotes(wanted_[i].name));
      return false;
    }
    return true;
  }

  bool checkCount(std::int32_t count, const Cell& cell) {
    constexpr std::int64_t kMost = std::numeric_limits<std::int32_t>::max();
    if (count < 0) {
      columns_.back().reject(cell, "is a negative number of objects");
      return false;
    }
    const bool fitted = objects_ <= kMost;
    objects_ += count;
    if (fitted && objects_ > kMost) {
      columns_.back().reject(cell, concat("brings the total to more than ", kMost, " objects"));
    }
    return objects_ <= kMost;
  }

  const Header& header_;
  const std::vector<WantedColumn>& wanted_;
  std::size_t parameters_;
  Diagnostics& diagnostics_;
  std::vector<CellReader> columns_;
  ir::Table table_;
  std::int64_t objects_ = 0;
};

}  // namespace

std::optional<ir::Table> readTable(const SourceFile& file, const TableRequest& request,
                                   Diagnostics& diagnostics) {
  if (!checkIsText(file, diagnostics)) return std::nullopt;
  std::vector<WantedColumn> wanted = request.parameters;
  if (request.count) wanted.push_back(*request.count);
  const std::optional<Header> header = findHeader(file, wanted, diagnostics);
  if (!header) return std::nullopt;

  RowReader rows(*header, wanted, request.parameters.size(), surveyMarks(file, *header, wanted),
                 diagnostics);
  RecordReader reader(file, header->separator, header->record.end);
  bool good = true;
  while (const Record* record = reader.next()) {
    // Past a stray quote there is no telling where cells begin.
    if (record->fault) record->fault->report(diagnostics);
    if (record->fault || diagnostics.saturated()) return std::nullopt;
    good &= rows.add(*record);
  }
  if (!good) return std::nullopt;
  return rows.take();
}

}  // namespace simc::data
