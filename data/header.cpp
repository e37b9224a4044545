// The header is found by trial. Each of the first rows is read with each separator, and the reading
// that names the most wanted columns wins.
#include "data/header.h"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <utility>

#include "data/names.h"
#include "support/text.h"

namespace simc::data {
namespace {

// How far down a title and notes may push the header.
constexpr int kRowsSearched = 100;
constexpr std::size_t kColumnsListed = 20;

// A file with one column fits every separator. The semicolon is first so that `1,5` stays one cell.
constexpr std::string_view kSeparators = ";,\t";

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

struct Match {
  std::vector<std::size_t> places;
  bool loose = false;  // only the letters and digits agree
};

// A row that was read with the wrong separator is one cell, whose letters may spell a name.
bool isUnsplit(const Record& record) {
  const std::string_view text = record.span().text();
  return record.cells.size() == 1 && !text.starts_with('"') &&
         text.find_first_of(kSeparators) != std::string_view::npos;
}

// A life table has both `lx` and `Lx`, and R leaves the column of the rows' names without one.
void preferExact(const WantedColumn& column, const Record& record, Match& match) {
  const auto differs = [&](std::size_t place) {
    return record.cells[place].text != column.name || (column.name.empty() && place > 0);
  };
  if (column.name.empty() || !std::ranges::all_of(match.places, differs)) {
    std::erase_if(match.places, differs);
  }
}

// A column that the model names closely is not also matched loosely, and none is matched loosely by
// two different names.
std::vector<Match> matchColumns(const std::vector<WantedColumn>& wanted, const Record& record) {
  std::unordered_map<std::string, std::vector<std::size_t>> byName;
  for (const WantedColumn& column : wanted) byName.try_emplace(foldedName(column.name));
  std::unordered_map<std::string, std::vector<std::size_t>> byLetters;
  const bool unsplit = isUnsplit(record);
  for (std::size_t place = 0; place < record.cells.size(); ++place) {
    const std::string& text = record.cells[place].text;
    if (const auto close = byName.find(foldedName(text)); close != byName.end()) {
      close->second.push_back(place);
    } else if (std::string letters = lettersAndDigits(text); !letters.empty() && !unsplit) {
      byLetters[std::move(letters)].push_back(place);
    }
  }

  std::vector<Match> matches;
  std::unordered_map<std::string, std::string> takenBy;
  for (const WantedColumn& column : wanted) {
    const std::string name = foldedName(column.name);
    const std::string letters = lettersAndDigits(column.name);
    Match& match = matches.emplace_back(Match{byName[name]});
    if (column.isOfTable()) preferExact(column, record, match);
    if (match.places.empty() && takenBy.try_emplace(letters, name).first->second == name) {
      match = {byLetters[letters], true};
    }
  }
  return matches;
}

// A row that might be the header, read with one of the separators.
struct Candidate {
  Record record;
  char separator = 0;
  std::size_t matches = 0;               // wanted columns that it names
  std::size_t closeMatches = 0;          // those that it names in more than letters and digits
  bool headsTable = false;               // it has several cells, and the next row as many
  std::optional<QuoteFault> faultAbove;  // in what may be a title, or the real header

  auto merit() const {
    const auto height = -static_cast<std::int64_t>(record.span().line());
    return std::tuple(matches, closeMatches, headsTable, height, record.cells.size());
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
      Candidate candidate{*next, separator, 0, 0, false, fault};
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
    for (const Match& match : matchColumns(wanted_, record)) {
      if (match.places.empty()) continue;
      ++candidate.matches;
      if (!match.loose) ++candidate.closeMatches;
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

}  // namespace

bool checkOneColumn(const WantedColumn& column, const std::vector<std::size_t>& places,
                    const Record& header, Diagnostics& diagnostics) {
  if (places.empty()) reportMissing(column, header, diagnostics);
  if (places.size() > 1) {
    diagnostics
        .report(Problem::DataColumn, header.cells[places[1]].span,
                "two columns are named " + inQuotes(column.name))
        .note(header.cells[places[0]].span, "the other is here")
        .hint("both match the model's name; rename the one that is not meant");
  }
  return places.size() == 1;
}

std::optional<Header> locateHeader(const SourceFile& file, const std::vector<WantedColumn>& known,
                                   Diagnostics& diagnostics) {
  if (!checkIsText(file, diagnostics)) return std::nullopt;
  Search search(file, known);
  const std::optional<Declaration> declared = declaredSeparator(file.text());
  if (declared) {
    search.tryWith(declared->separator, declared->end);
  } else {
    for (const char separator : kSeparators) search.tryWith(separator, 0);
  }
  if (const auto fault = search.obstacle()) {
    Complaints complaints;
    fault->report(complaints);
    complaints.tell(diagnostics);
    return std::nullopt;
  }
  if (!search.best()) {
    diagnostics.report(Problem::DataColumn, file.span(0, 0), "this data file is empty")
        .hint("its first row should name the columns");
    return std::nullopt;
  }

  const Candidate& best = *search.best();
  return Header{best.record, best.separator, declared || best.record.cells.size() > 1, {}};
}

std::vector<std::vector<std::size_t>> placesIn(const Record& header,
                                               const std::vector<WantedColumn>& known) {
  std::vector<std::vector<std::size_t>> places;
  for (Match& match : matchColumns(known, header)) places.push_back(std::move(match.places));
  return places;
}

std::optional<Header> findHeader(const SourceFile& file, const std::vector<WantedColumn>& wanted,
                                 Diagnostics& diagnostics) {
  std::optional<Header> header = locateHeader(file, wanted, diagnostics);
  if (!header) return std::nullopt;
  const std::vector<std::vector<std::size_t>> places = placesIn(header->record, wanted);
  for (std::size_t i = 0; i < wanted.size(); ++i) {
    if (checkOneColumn(wanted[i], places[i], header->record, diagnostics)) {
      header->places.push_back(places[i][0]);
    }
  }
  if (header->places.size() < wanted.size()) return std::nullopt;
  return header;
}

}  // namespace simc::data
