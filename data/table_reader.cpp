// This file turns each row into a constructor's arguments, and into a count or a share of objects.
#include "data/table_reader.h"

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

#include "data/rows.h"
#include "support/text.h"

namespace simc::data {
namespace {

// Scales the shares by a power of ten until their total has 15 digits. A decimal such as 0.1 is
// then exactly a whole number, so remainders that tie on paper also tie in the run.
std::vector<std::int64_t> wholeShares(const std::vector<double>& shares, long double total) {
  const long double scale = std::pow(10.0L, 15 - std::ceil(std::log10(total)));
  std::vector<std::int64_t> whole;
  whole.reserve(shares.size());
  for (const double share : shares) whole.push_back(std::llround(share * scale));
  return whole;
}

class PopulationReader {
 public:
  PopulationReader(Rows& rows, const TableRequest& request) : rows_(rows) {
    for (const WantedColumn& each : request.parameters) {
      parameters_.push_back(&rows.column(each, rows.header().places[parameters_.size()]));
    }
    if (request.weight) weight_ = &rows.column(*request.weight, rows.header().places.back());
  }

  std::optional<ir::Table> read() && {
    if (!rows_.read([&](const Record& record) { add(record); })) return std::nullopt;
    if (!byShare()) return std::move(table_);
    if (total_ == 0) {
      rows_.diagnostics()
          .report(Problem::DataCell, rows_.header().record.cells[weight_->place()].span,
                  "no row has a share above zero, so the objects cannot be divided among the rows")
          .note(weight_->wanted().span, "the model asks for shares here");
      return std::nullopt;
    }
    table_.shares = wholeShares(shares_, total_);
    return std::move(table_);
  }

 private:
  bool byShare() const { return weight_ != nullptr && weight_->wanted().use == Use::Share; }

  void add(const Record& record) {
    const double weight = weight_ != nullptr ? weightOf(record) : 0;
    if (const Cell* label = rows_.totalLabel(record)) {
      if (isTotal(weight)) return reportTotal(*label, record);
      rows_.adviseOnTotal(*label);
    }
    if (weight_ != nullptr) addWeight(weight, record);
    for (const CellReader* column : parameters_) {
      const bool optional = column->wanted().use == Use::OptionalParameter;
      const bool missing = optional && column->isMissing(record);
      const std::optional<ir::Value> value = missing ? std::nullopt : column->read(record);
      ir::pack(table_.cells, value.value_or(ir::startingValue(column->wanted().type)));
      if (optional) table_.cells.push_back(missing ? 1 : 0);
    }
    ++table_.rows;
  }

  double weightOf(const Record& record) const {
    const double weight = ir::toDouble(weight_->read(record).value_or(0));
    if (weight >= 0) return weight;
    weight_->reject(record, byShare() ? "is a negative share" : "is a negative number of objects");
    return 0;
  }

  void addWeight(double weight, const Record& record) {
    constexpr std::int32_t kMost = std::numeric_limits<std::int32_t>::max();
    const bool fitted = total_ <= kMost;
    total_ += weight;
    if (byShare()) return shares_.push_back(weight);
    table_.counts.push_back(static_cast<std::int32_t>(weight));
    if (fitted && total_ > kMost) {
      weight_->reject(record, concat("brings the total to more than ", kMost, " objects"));
    }
  }

  // Published shares are rounded, so they seldom add up to exactly their total.
  bool isTotal(double weight) const {
    return weight > 0 && std::abs(weight - total_) <= (byShare() ? weight / 20 : 0);
  }

  void reportTotal(const Cell& label, const Record& record) const {
    rows_.complaints()
        .add(Problem::DataTotal, label.span,
             concat("this last row is a total: its ", shown(record.cells[weight_->place()].text),
                    " in column ", inQuotes(weight_->wanted().name),
                    " is the sum of the rows above"))
        .hint(byShare() ? "delete the row, or it would get half of the objects"
                        : "delete the row, or it would double the population");
  }

  Rows& rows_;
  std::vector<const CellReader*> parameters_;
  const CellReader* weight_ = nullptr;
  ir::Table table_;
  std::vector<double> shares_;
  long double total_ = 0;  // of the counts or the shares
};

}  // namespace

std::optional<ir::Table> readTable(const SourceFile& file, const TableRequest& request,
                                   Diagnostics& diagnostics) {
  std::vector<WantedColumn> wanted = request.parameters;
  if (request.weight) wanted.push_back(*request.weight);
  const std::optional<Header> header = findHeader(file, wanted, diagnostics);
  if (!header) return std::nullopt;
  Rows rows(file, *header, diagnostics);
  return PopulationReader(rows, request).read();
}

}  // namespace simc::data
