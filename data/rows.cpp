// This file goes over the rows twice: once to survey them, since the last row may settle the
// meaning of the first, and once to hand them over.
#include "data/rows.h"

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

#include "data/names.h"
#include "support/text.h"

namespace simc::data {
namespace {

constexpr std::array<std::string_view, 9> kTotals = {
    "total", "totals", "grandtotal", "sum", "summe", "gesamt", "insgesamt", "totale", "totaal"};

}  // namespace

Rows::Rows(const SourceFile& file, const Header& header, Diagnostics& diagnostics)
    : file_(file),
      header_(header),
      diagnostics_(diagnostics),
      width_(header.record.width()),
      style_{.separator = header.separated ? header.separator : '\0'} {}

const CellReader& Rows::column(WantedColumn wanted, std::size_t place) {
  return columns_.emplace_back(std::move(wanted), place, style_, complaints_);
}

bool Rows::read(const std::function<void(const Record&)>& take) {
  survey();
  RecordReader reader(file_, header_.separator, header_.record.end);
  while (const Record* record = nextOf(reader)) {
    if (record->fault) {
      // Past a stray quote there is no telling where cells begin.
      record->fault->report(complaints_);
      break;
    }
    if (checkShape(*record)) take(*record);
  }
  return complaints_.tell(diagnostics_);
}

// In a file with one column, `""` is how a missing value is told from a blank line.
const Record* Rows::nextOf(RecordReader& reader) const { return reader.next(width_ == 1); }

void Rows::survey() {
  RecordReader reader(file_, header_.separator, header_.record.end);
  while (const Record* record = nextOf(reader)) {
    if (record->fault) return;
    lastRowEnd_ = record->end;
    for (const CellReader& each : columns_) {
      if (each.place() < record->cells.size()) each.survey(*record, style_.own);
    }
  }
  const DecimalMarks& own = style_.own;
  if (own.doubted && !own.point && !own.comma && columns_[0].wanted().isOfTable())
    surveyAllColumns();
}

// A table is often a single column, which has fewer numbers to go by than a population.
void Rows::surveyAllColumns() {
  RecordReader reader(file_, header_.separator, header_.record.end);
  while (const Record* record = nextOf(reader)) {
    for (const Cell& cell : record->cells) style_.all.survey(cell.text);
  }
}

// A surplus cell usually means a separator inside another, which shifts all that follow it.
bool Rows::checkShape(const Record& record) {
  if (record.width() > width_ && record.cells.size() > header_.record.cells.size()) {
    complaints_
        .add({"rows", "long"}, Problem::DataSyntax, record.cells[record.width() - 1].span,
             concat("this row has ", record.width(), " cells, but the header has ", width_))
        .hint("put quotes around a cell that contains the separator");
    return false;
  }
  const auto absent = std::ranges::find_if(
      columns_, [&](const CellReader& each) { return each.place() >= record.cells.size(); });
  if (absent == columns_.end()) return true;
  complaints_
      .add({"rows", "short"}, Problem::DataCell, record.span().after(),
           "this row ends before column " + inQuotes(absent->wanted().name))
      .hint("give it a cell for each column; if it is a footnote or a total, delete it");
  return false;
}

const Cell* Rows::totalLabel(const Record& record) const {
  if (record.end != lastRowEnd_) return nullptr;
  const auto label = std::ranges::find_if(record.cells, [](const Cell& cell) {
    return std::ranges::find(kTotals, lettersAndDigits(cell.text)) != kTotals.end();
  });
  return label != record.cells.end() ? &*label : nullptr;
}

void Rows::adviseOnTotal(const Cell& label) {
  complaints_
      .add(Problem::TotalRow, label.span,
           concat("this last row is labelled ", shown(label.text), ", but is read like any other"))
      .hint("if it sums up the rows above, delete it");
}

}  // namespace simc::data
