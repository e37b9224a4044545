// This writes out all columns whenever they have outgrown their budget together, and notes where
// each one's piece lies.

#include "study/spilled_columns.h"

#include <algorithm>
#include <utility>

#include "support/text.h"
#include "system/failure.h"

namespace simc::study {
namespace {

// With fewer values in each piece, the list of pieces would be nearly as large as they are.
constexpr std::size_t kShortestPiece = 64;

std::streamsize bytesOf(std::size_t values) {
  return static_cast<std::streamsize>(values * sizeof(double));
}

}  // namespace

SpilledColumns::SpilledColumns(std::filesystem::path scratch, std::size_t budget)
    : scratch_(std::move(scratch)), budget_(budget) {}

SpilledColumns::~SpilledColumns() {
  file_.close();
  std::error_code ignored;
  if (end_ > 0) std::filesystem::remove(scratch_, ignored);
}

void SpilledColumns::add(std::size_t column, double value) {
  if (column >= columns_.size()) columns_.resize(column + 1);
  columns_[column].held.push_back(value);
  if (++held_ > std::max(budget_, kShortestPiece * columns_.size())) spill();
}

void SpilledColumns::spill() {
  using std::ios;
  if (!file_.is_open()) file_.open(scratch_, ios::in | ios::out | ios::trunc | ios::binary);
  for (auto& [held, spilled] : columns_) {
    if (held.empty()) continue;
    spilled.push_back({end_, held.size()});
    file_.write(reinterpret_cast<const char*>(held.data()), bytesOf(held.size()));
    end_ += bytesOf(held.size());
    held.clear();
  }
  held_ = 0;
  check();
}

std::vector<double> SpilledColumns::valuesOf(std::size_t column) {
  if (column >= columns_.size()) return {};
  std::vector<double> values;
  for (const Extent& piece : columns_[column].spilled) {
    const std::size_t start = values.size();
    values.resize(start + piece.values);
    file_.seekg(piece.offset).read(reinterpret_cast<char*>(&values[start]), bytesOf(piece.values));
    check();
  }
  values.insert(values.end(), columns_[column].held.begin(), columns_[column].held.end());
  return values;
}

void SpilledColumns::check() const {
  if (!file_)
    throwSystemError(errno != 0 ? errno : EIO, "cannot use " + inQuotes(scratch_.string()));
}

}  // namespace simc::study
