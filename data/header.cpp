// The header is found by trial. Each of the first rows is read with each separator, and the reading
// that names the most wanted columns wins.
#include "data/header.h"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>

#include "support/text.h"

namespace simc::data {
namespace {

// How far down a title and notes may push the header.
constexpr int kRowsSearched = 100;
constexpr std::size_t kColumnsListed = 20;

// A file with one column fits every separator. The semicolon is first so that `1,5` stays one cell.
constexpr std::string_view kSeparators = ";,\t";

struct Declaration {
  char separator;
  std::size_t end;
};

// Excel's first line `sep=;`, which comes back quoted or padded once another program has saved it.
std::optional<Declaration> declaredSeparator(std::string_view text) {
  constexpr std::string_view kKey = "sep=";
  const std::size_t begin = text.starts_with('"') ? 1 : 0;
  const std::size_t at = begin + kKey.size();
  if (at >= text.size() || lowercase(text.substr(begin, kKey.size())) != kKey) return std::nullopt;
  const char separator = text[at];
  const std::size_t end = std::min(text.find('\n'), text.size());
  const bool alone = text.find_first_not_of(concat(separator, "\" "), at) >= end;
  if (separator == '\n' || separator == '"' || !alone) return std::nullopt;
  return Declaration{separator, end};
}

std::vector<std::size_t> placesOf(const WantedColumn& column, const Record& record) {
  const std::string name = foldedName(column.name);
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < record.cells.size(); ++i) {
    if (foldedName(record.cells[i].text) == name) places.push_back(i);
  }
  return places;
}

// A row that might be the header, read with one of the separators.
struct Candidate {
  Record record;
  char separator = 0;
  std::size_t matches = 0;               // wanted columns that it names
  bool headsTable = false;               // it has several cells, and the next row as many
  std::optional<QuoteFault> faultAbove;  // in what may be a title, or the real header

  auto merit() const {
    const auto height = -static_cast<std::int64_t>(record.span().line());
    return std::tuple(matches, headsTable, height, record.cells.size());
  }
};

class Search {
 public:
  Search(const SourceFile& file, const std::vector<WantedColumn>& wanted)
      : file_(file), wanted_(wanted) {}

  void tryWith(char separator, std::size_t offset) {
    RecordReader reader(file_, separator, offset);
    std::optional<QuoteFault> fault;
    const Record* next = reader.next();
    for (int row = 0; next != nullptr && row < kRowsSearched; ++row) {
      Candidate candidate{*next, separator, 0, false, fault};
      next = reader.next();
      if (!candidate.record.fault) {
        consider(std::move(candidate), next);
      } else if (!fault) {
        fault = candidate.record.fault;
      }
    }
    if (!anyFault_) anyFault_ = fault;
  }

  const std::optional<Candidate>& best() const { return best_; }

  // A fault that may be why no row names all the columns.
  std::optional<QuoteFault> obstacle() const {
    if (!best_) return anyFault_;
    return best_->matches < wanted_.size() ? best_->faultAbove : std::nullopt;
  }

 private:
  void consider(Candidate candidate, const Record* below) {
    const Record& record = candidate.record;
    for (const WantedColumn& column : wanted_) {
      if (!placesOf(column, record).empty()) ++candidate.matches;
    }
    candidate.headsTable =
        record.width() > 1 && (below == nullptr || below->cells.size() == record.cells.size());
    if (!best_ || candidate.merit() > best_->merit()) best_ = std::move(candidate);
  }

  const SourceFile& file_;
  const std::vector<WantedColumn>& wanted_;
  std::optional<Candidate> best_;
  std::optional<QuoteFault> anyFault_;
};

void reportMissing(const WantedColumn& column, const Record& header, Diagnostics& diagnostics) {
  SpellingGuess guess(column.name);
  std::vector<std::string> names;
  for (const Cell& cell : header.cells) {
    guess.consider(cell.text);
    if (!cell.text.empty() && names.size() < kColumnsListed) names.push_back(shown(cell.text));
  }
  if (names.size() == kColumnsListed && header.width() > kColumnsListed) names.emplace_back("more");
  diagnostics
      .report(Problem::DataColumn, header.span(), "no column is named " + inQuotes(column.name))
      .note(column.span, "the model asks for it here")
      .hint(guess.best().empty()
                ? "the header has " + listed(names, "and")
                : concat("is it ", shown(guess.best()), "? Give the two the same name"));
}

std::optional<std::size_t> locate(const WantedColumn& column, const Record& header,
                                  Diagnostics& diagnostics) {
  const std::vector<std::size_t> places = placesOf(column, header);
  if (places.size() == 1) return places[0];
  if (places.empty()) {
    reportMissing(column, header, diagnostics);
  } else {
    diagnostics
        .report(Problem::DataColumn, header.cells[places[1]].span,
                "two columns are named " + inQuotes(column.name))
        .note(header.cells[places[0]].span, "the other is here");
  }
  return std::nullopt;
}

}  // namespace

std::optional<Header> findHeader(const SourceFile& file, const std::vector<WantedColumn>& wanted,
                                 Diagnostics& diagnostics) {
  Search search(file, wanted);
  const std::optional<Declaration> declared = declaredSeparator(file.text());
  if (declared) {
    search.tryWith(declared->separator, declared->end);
  } else {
    for (const char separator : kSeparators) search.tryWith(separator, 0);
  }
  if (const auto fault = search.obstacle()) {
    fault->report(diagnostics);
    return std::nullopt;
  }
  if (!search.best()) {
    diagnostics.report(Problem::DataColumn, file.span(0, 0), "this data file is empty")
        .hint("its first row should name the columns");
    return std::nullopt;
  }

  const Candidate& best = *search.best();
  Header header{best.record, best.separator, declared || best.record.cells.size() > 1, {}};
  for (const WantedColumn& column : wanted) {
    if (const auto place = locate(column, header.record, diagnostics)) {
      header.places.push_back(*place);
    }
  }
  if (header.places.size() < wanted.size()) return std::nullopt;
  return header;
}

}  // namespace simc::data
