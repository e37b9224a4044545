// This matches the file's columns to the model's globals, and reads each cell as its global's type.

#include "study/sweep/rows.h"

#include <algorithm>

#include "data/rows.h"
#include "study/digest.h"
#include "study/inputs/csv_file.h"
#include "support/text.h"

namespace simc::study {
namespace {

constexpr std::size_t kColumnsListed = 40;

// Gives the global that each cell of the header stands for, or null. Case does not matter, unless
// that is all that tells two globals apart.
std::vector<const Global*> globalsByPlace(CsvFile& file, const std::vector<Global>& globals) {
  const std::vector<data::Cell>& cells = file.header().record.cells;
  std::vector<std::vector<const Global*>> rivals(cells.size());
  for (std::size_t i = 0; i < globals.size(); ++i) {
    for (const std::size_t place : file.placesOf(i)) rivals[place].push_back(&globals[i]);
  }
  std::vector<const Global*> chosen(cells.size());
  for (std::size_t place = 0; place < cells.size(); ++place) {
    const std::vector<const Global*>& some = rivals[place];
    const auto exact = std::ranges::find(some, cells[place].text, &Global::name);
    if (exact == some.end() && some.size() > 1) {
      file.diagnostics()
          .report(Problem::DataColumn, cells[place].span,
                  concat("this column could be ", inQuotes(some[0]->name), " or ",
                         inQuotes(some[1]->name)))
          .hint("write it as the model does");
    } else if (!some.empty()) {
      chosen[place] = exact != some.end() ? *exact : some.front();
    }
  }
  return chosen;
}

// Lists the other columns, each with the global that it may have been meant for.
std::string ignoredColumns(const data::Record& header, const std::vector<const Global*>& chosen,
                           const std::vector<Global>& globals) {
  std::vector<std::string> names;
  for (std::size_t place = 0; place < header.width(); ++place) {
    if (chosen[place] != nullptr) continue;
    const std::string& text = header.cells[place].text;
    SpellingGuess guess(text);
    for (const Global& global : globals) {
      if (std::ranges::count(chosen, &global) == 0) guess.consider(global.name);
    }
    names.push_back(text.empty() ? concat("column ", place + 1) : data::shown(text));
    if (!guess.best().empty()) names.back() += concat(" (meant as ", inQuotes(guess.best()), "?)");
  }
  if (names.size() > kColumnsListed) {
    names[kColumnsListed] = concat(names.size() - kColumnsListed, " more");
    names.resize(kColumnsListed + 1);
  }
  return names.empty() ? "" : listed(names, "and");
}

}  // namespace

Rows::Rows(const std::filesystem::path& path, const std::vector<Global>& globals,
           Observer& observer) {
  std::vector<data::WantedColumn> known;
  known.reserve(globals.size());
  for (const auto& [name, type, span] : globals) {
    known.push_back({name, type, span, data::Use::Element});
  }
  CsvFile file(path, known, observer);
  const data::Record& header = file.header().record;
  const std::vector<const Global*> chosen = globalsByPlace(file, globals);
  const std::string ignored = ignoredColumns(header, chosen, globals);

  data::Rows rows(file.source(), file.header(), file.diagnostics());
  std::vector<const data::CellReader*> readers;
  for (std::size_t i = 0; i < globals.size(); ++i) {
    std::vector<std::size_t> places = file.placesOf(i);
    std::erase_if(places, [&](std::size_t place) { return chosen[place] != &globals[i]; });
    if (places.empty() || !checkOneColumn(known[i], places, header, file.diagnostics())) continue;
    columns_.push_back(globals[i]);
    readers.push_back(&rows.column(known[i], places.front()));
  }
  if (readers.empty() && !file.diagnostics().failed()) {
    file.diagnostics()
        .report(Problem::DataColumn, header.span(), "no column names a global that can be set")
        .hint("the header has " + ignored);
  }
  file.requireSound();

  const bool sound = rows.read([&](const data::Record& record) {
    if (const data::Cell* label = rows.totalLabel(record)) rows.adviseOnTotal(*label);
    for (const data::CellReader* reader : readers) {
      values_.push_back(reader->read(record).value_or(0));
    }
    ++size_;
  });
  if (sound && size_ == 0) {
    file.diagnostics().report(Problem::DataCell, header.span(), "no row follows this header");
  }
  file.requireSound();
  if (!ignored.empty()) {
    observer.note(concat("in ", inQuotes(path.string()), ", simc ignores what names no global ",
                         "that can be set: ", ignored));
  }
}

std::vector<std::string> Rows::names() const {
  std::vector<std::string> names(columns_.size());
  std::ranges::transform(columns_, names.begin(), &Global::name);
  return names;
}

void Rows::addSettings(std::int64_t row, std::vector<Setting>& settings) const {
  std::size_t cell = row * columns_.size();
  for (const Global& global : columns_) {
    settings.push_back({global.name, ir::spelling(values_[cell++], global.type)});
  }
}

std::string Rows::sha1() const {
  if (size_ == 0) return "";
  Digest digest;
  for (std::int64_t row = 0; row < size_; ++row) {
    std::vector<Setting> settings;
    addSettings(row, settings);
    for (const Setting& setting : settings) digest.add(setting.text() + '\n');
  }
  return digest.finish();
}

}  // namespace simc::study
