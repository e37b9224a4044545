// This file reads an array in long or in wide form. It keeps the values in the file's order, and
// then copies them to where their keys say.
#include "data/array_reader.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "data/keys.h"
#include "data/matrix_header.h"
#include "data/rows.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::data {
namespace {

WantedColumn keyColumn(const ArrayRequest& request, std::size_t dimension, const Quoted& name) {
  const ir::Enum* enumeration = request.type.indexedBy[dimension];
  return {name.text, enumeration != nullptr ? ir::enumType(enumeration) : ir::kInt, name.span,
          Use::Key};
}

class ArrayReader {
 public:
  ArrayReader(Rows& rows, const ArrayRequest& request, const std::vector<WantedColumn>& wanted)
      : rows_(rows), request_(request), element_(request.type.scalar()) {
    for (std::size_t i = 0; i < wanted.size(); ++i) {
      const CellReader& column = rows.column(wanted[i], rows.header().places[i]);
      (i < request.keys.size() ? keys_ : values_).push_back(&column);
      if (i < request.keys.size()) entries_.dimensions.push_back(wanted[i]);
    }
  }

  std::optional<Array> read() && {
    const bool good = (request_.values || addMatrixColumns()) &&
                      rows_.read([&](const Record& record) { add(record); }) &&
                      (keys_.empty() ? takeInOrder() : takeByKeys()) && checkSize();
    rows_.complaints().tell(rows_.diagnostics());
    if (!good) return std::nullopt;

    Array array;
    for (const Extent& extent : extents_) {
      array.elements.first[array.sizes.size()] = static_cast<std::int32_t>(extent.first);
      array.sizes.push_back(static_cast<std::int32_t>(extent.size));
    }
    array.elements.values = std::move(words_);
    return array;
  }

 private:
  bool addMatrixColumns() {
    const Header& header = rows_.header();
    const auto columns = findMatrixColumns(header, keyColumn(request_, 1, {"", request_.span}),
                                           element_.isReal(), rows_.diagnostics());
    if (!columns) return false;
    extents_.push_back(columns->extent);
    for (const std::size_t place : columns->places) {
      const std::string& name = header.record.cells[place].text;
      values_.push_back(&rows_.column({name, element_, request_.span, Use::MatrixElement}, place));
    }
    return true;
  }

  void add(const Record& record) {
    ++rowCount_;
    for (const CellReader* column : keys_) entries_.keys.push_back(indexIn(record, *column));
    if (!keys_.empty()) {
      entries_.spans.push_back(record.cells[keys_[0]->place()].span);
    } else if (const Cell* label = rows_.totalLabel(record)) {
      rows_.adviseOnTotal(*label);
    }
    for (const CellReader* column : values_) {
      if (const std::optional<ir::Value> value = column->read(record)) ir::pack(words_, *value);
    }
  }

  static std::int32_t indexIn(const Record& record, const CellReader& column) {
    const auto key = std::get<std::int32_t>(column.read(record).value_or(1));
    if (key < 0) {
      column.reject(record, "is negative, and so cannot be an index")
          .hint("read the keys with a column() of their own, and use lookup(keys, values, x)");
    }
    return column.wanted().type.isWhole() ? key : key - 1;
  }

  bool takeInOrder() {
    extents_.insert(extents_.begin(), {0, rowCount_});
    const ir::Enum* enumeration = request_.type.indexedBy[0];
    if (enumeration == nullptr || std::ssize(enumeration->enumerands) == rowCount_) return true;
    rows_.complaints()
        .add(Problem::DataKey, rows_.header().record.span(),
             concat("this file has ", counted(rowCount_, "row"), ", but ",
                    inQuotes(enumeration->name), " has ",
                    counted(enumeration->enumerands.size(), "value")))
        .note(request_.span, "the model asks for a row for each");
    return false;
  }

  bool takeByKeys() {
    if (rowCount_ == 0) {
      rows_.complaints()
          .add(Problem::DataKey, rows_.header().record.span(), "there are no rows below the header")
          .note(request_.span, "this takes its size from their keys");
      return false;
    }
    const auto arrangement = arrange(entries_, element_.isReal(), rows_.complaints());
    if (!arrangement) return false;
    extents_.insert(extents_.begin(), arrangement->extents.begin(), arrangement->extents.end());

    const std::ptrdiff_t width = std::ssize(words_) / rowCount_;
    ir::Words ordered;
    ordered.reserve(words_.size());
    for (const std::uint32_t row : arrangement->order) {
      const auto first = words_.begin() + row * width;
      ordered.insert(ordered.end(), first, first + width);
    }
    words_ = std::move(ordered);
    return true;
  }

  bool checkSize() {
    std::size_t elements = 1;
    for (const Extent& extent : extents_) elements *= std::max<std::int64_t>(extent.size, 1);
    if (elements <= limits::kTableElements) return true;
    rows_.complaints()
        .add(Problem::DataKey, request_.span,
             concat("with an element for each key from 0, this array would have ", elements,
                    ": the limit is ", limits::kTableElements))
        .hint("read large keys with a column() of their own, and use lookup(keys, values, x)");
    return false;
  }

  Rows& rows_;
  const ArrayRequest& request_;
  ir::Type element_;
  std::vector<const CellReader*> keys_;
  std::vector<const CellReader*> values_;
  Entries entries_{"row", {}};
  std::int64_t rowCount_ = 0;
  std::vector<Extent> extents_;
  ir::Words words_;
};

}  // namespace

std::optional<Array> readArray(const SourceFile& file, const ArrayRequest& request,
                               Diagnostics& diagnostics) {
  std::vector<WantedColumn> wanted;
  wanted.reserve(request.keys.size() + 1);
  for (const Quoted& key : request.keys) wanted.push_back(keyColumn(request, wanted.size(), key));
  if (const auto& values = request.values) {
    wanted.push_back({values->text, request.type.scalar(), values->span, Use::Element});
  }
  const std::optional<Header> header = findHeader(file, wanted, diagnostics);
  if (!header) return std::nullopt;
  Rows rows(file, *header, diagnostics);
  return ArrayReader(rows, request, wanted).read();
}

}  // namespace simc::data
