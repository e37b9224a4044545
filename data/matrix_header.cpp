// This file reads a header's cells as enumerands or as whole numbers.
#include "data/matrix_header.h"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>

#include "data/enumerands.h"
#include "data/names.h"
#include "support/text.h"

namespace simc::data {
namespace {

using Places = std::vector<std::size_t>;

// The places of the columns that do not hold the keys of the rows.
Places freePlaces(const Header& header) {
  Places places;
  for (std::size_t place = 0; place < header.record.cells.size(); ++place) {
    if (std::ranges::count(header.places, place) == 0) places.push_back(place);
  }
  return places;
}

std::optional<MatrixColumns> byEnumerand(const Header& header, const WantedColumn& key,
                                         Diagnostics& diagnostics) {
  const std::vector<std::string>& names = key.type.enumeration->enumerands;
  const Enumerands enumerands(*key.type.enumeration);
  std::vector<Places> named(names.size());
  std::unordered_map<std::string, Places> others;  // by their letters and digits
  for (const std::size_t place : freePlaces(header)) {
    const std::string& text = header.record.cells[place].text;
    const Enumerands::Values& values = enumerands.find(text);
    if (values.size() == 1) named[values[0] - 1].push_back(place);
    if (values.empty() && !text.empty()) others[lettersAndDigits(text)].push_back(place);
  }

  MatrixColumns columns{{0, std::ssize(names)}, {}};
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (named[i].empty()) named[i].swap(others[lettersAndDigits(names[i])]);
    if (!checkOneColumn({names[i], key.type, key.span}, named[i], header.record, diagnostics)) {
      return std::nullopt;
    }
    columns.places.push_back(named[i][0]);
  }
  return columns;
}

std::optional<std::int32_t> wholeKeyIn(std::string_view text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return std::nullopt;
  text.remove_prefix(prefix.size());
  std::int32_t key = -1;
  const char* end = std::from_chars(text.data(), text.data() + text.size(), key).ptr;
  const std::string_view rest = trimmed(text.substr(end - text.data()));
  // R writes 110+ as `X110.`.
  const bool ends = rest.empty() || rest == "+" || rest == ".0" || (rest == "." && !prefix.empty());
  return key >= 0 && ends ? std::optional(key) : std::nullopt;
}

std::optional<MatrixColumns> byNumber(const Header& header, const WantedColumn& key,
                                      bool realElements, Diagnostics& diagnostics) {
  Entries entries{"column", {key}};
  Places places;
  // R puts an X before a name that starts with a digit.
  for (const std::string_view prefix : {"", "X"}) {
    if (!places.empty()) break;
    for (const std::size_t place : freePlaces(header)) {
      const Cell& cell = header.record.cells[place];
      if (const auto number = wholeKeyIn(cell.text, prefix)) {
        entries.keys.push_back(*number);
        entries.spans.push_back(cell.span);
        places.push_back(place);
      }
    }
  }
  if (places.empty()) {
    diagnostics
        .report(Problem::DataColumn, header.record.span(), "no column is headed by a whole number")
        .note(key.span, "the second '[]' of this array asks for such columns")
        .hint("for columns with names, make an enum of them the second size");
    return std::nullopt;
  }

  Complaints complaints;
  const std::optional<Arrangement> arrangement = arrange(entries, realElements, complaints);
  complaints.tell(diagnostics);
  if (!arrangement) return std::nullopt;
  MatrixColumns columns{arrangement->extents[0], {}};
  for (const std::uint32_t entry : arrangement->order) columns.places.push_back(places[entry]);
  return columns;
}

}  // namespace

std::optional<MatrixColumns> findMatrixColumns(const Header& header, const WantedColumn& key,
                                               bool realElements, Diagnostics& diagnostics) {
  return key.type.isWhole() ? byNumber(header, key, realElements, diagnostics)
                            : byEnumerand(header, key, diagnostics);
}

}  // namespace simc::data
