// This file finds the one row that `cell` asks for. The values in other rows are not checked, since
// a list of inputs mixes numbers, switches and words in one column.
#include <cstddef>

#include "data/array_reader.h"
#include "data/names.h"
#include "data/rows.h"
#include "support/text.h"

namespace simc::data {
namespace {

class RowFinder {
 public:
  RowFinder(const std::vector<Condition>& conditions, const Header& header)
      : conditions_(conditions), header_(header), guess_(conditions[0].text.text) {}

  void consider(const Record& record) {
    bool exact = true;
    for (std::size_t i = 0; i < conditions_.size(); ++i) {
      const std::string& text = record.cells[header_.places[i]].text;
      const std::string& wanted = conditions_[i].text.text;
      if (text == wanted) continue;
      exact = false;
      if (foldedName(plainText(text)) == foldedName(plainText(wanted))) continue;
      if (conditions_.size() == 1) guess_.consider(text);
      return;
    }
    std::vector<Record>& found = exact ? exact_ : alike_;
    if (found.size() < 2) found.push_back(record);
  }

  // Gives null after a complaint.
  const Record* theRow(Complaints& complaints) const {
    const std::vector<Record>& found = exact_.empty() ? alike_ : exact_;
    if (found.size() == 1) return found.data();
    if (found.empty()) {
      Diagnostic& error =
          complaints.add(Problem::DataKey, conditions_[0].text.span, "no row has " + describe());
      error.note(keyIn(header_.record), "the column is here");
      if (!guess_.best().empty()) error.hint(concat("did you mean ", shown(guess_.best()), '?'));
    } else {
      complaints
          .add(Problem::DataKey, keyIn(found[1]),
               "the key is repeated: two rows have " + describe())
          .note(keyIn(found[0]), "the first is here")
          .hint("keep one, or give cell() another column and text that tell them apart");
    }
    return nullptr;
  }

 private:
  Span keyIn(const Record& record) const { return record.cells[header_.places[0]].span; }

  std::string describe() const {
    std::vector<std::string> parts;
    parts.reserve(conditions_.size());
    for (const auto& [column, text] : conditions_) {
      parts.push_back(concat(shown(text.text), " in column ", inQuotes(column.text)));
    }
    return listed(parts, "and");
  }

  const std::vector<Condition>& conditions_;
  const Header& header_;
  SpellingGuess guess_;
  // The first two rows that have the very texts, and that differ in capitals, accents or spaces.
  std::vector<Record> exact_;
  std::vector<Record> alike_;
};

}  // namespace

std::optional<ir::Value> readCell(const SourceFile& file, const WantedColumn& values,
                                  const std::vector<Condition>& conditions,
                                  Diagnostics& diagnostics) {
  std::vector<WantedColumn> wanted;
  wanted.reserve(conditions.size() + 1);
  for (const Condition& each : conditions) {
    wanted.push_back({each.column.text, ir::kVoid, each.column.span, Use::Key});
  }
  wanted.push_back(values);
  const std::optional<Header> header = findHeader(file, wanted, diagnostics);
  if (!header) return std::nullopt;

  Rows rows(file, *header, diagnostics);
  for (std::size_t i = 0; i < conditions.size(); ++i) rows.column(wanted[i], header->places[i]);
  const CellReader& column = rows.column(values, header->places.back());
  RowFinder finder(conditions, *header);
  if (!rows.read([&](const Record& record) { finder.consider(record); })) return std::nullopt;
  const Record* row = finder.theRow(rows.complaints());
  const std::optional<ir::Value> value = row != nullptr ? column.read(*row) : std::nullopt;
  rows.complaints().tell(diagnostics);
  return value;
}

}  // namespace simc::data
