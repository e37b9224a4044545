// This file drives libcsv, and tidies the text of cells.
#include "data/records.h"

#include <csv.h>

#include <algorithm>
#include <array>
#include <new>

#include "support/text.h"

namespace simc::data {
namespace {

// The last two are invisible: a zero-width space, and the byte-order mark of a joined file.
constexpr std::array<std::string_view, 7> kSpaces = {" ",      "\t",     "\n",    "\u00A0",
                                                     "\u202F", "\u200B", "\uFEFF"};

bool isVisibleAscii(char c) { return c > ' ' && c <= '~'; }

// The length of the space that the text begins with, or 0.
std::size_t leadingSpace(std::string_view text) {
  if (text.empty() || isVisibleAscii(text.front())) return 0;
  for (const std::string_view space : kSpaces) {
    if (text.starts_with(space)) return space.size();
  }
  return 0;
}

std::size_t trailingSpace(std::string_view text) {
  if (text.empty() || isVisibleAscii(text.back())) return 0;
  for (const std::string_view space : kSpaces) {
    if (text.ends_with(space)) return space.size();
  }
  return 0;
}

}  // namespace

void QuoteFault::report(Complaints& complaints) const {
  complaints
      .add(Problem::DataSyntax, span,
           unclosed ? "this quoted cell does not end with a closing quote"
                    : "a quote in the middle of a cell")
      .hint(R"(put quotes around the whole cell, and double those inside it: "a 5"" disk")");
}

std::size_t Record::width() const {
  std::size_t count = cells.size();
  while (count > 0 && cells[count - 1].text.empty()) --count;
  return count;
}

RecordReader::RecordReader(const SourceFile& file, char separator, std::size_t offset)
    : file_(file), separator_(separator), parser_(std::make_unique<csv_parser>()) {
  record_.end = offset;
  startParser();
}

RecordReader::~RecordReader() { csv_free(parser_.get()); }

void RecordReader::startParser() {
  csv_init(parser_.get(), CSV_STRICT | CSV_REPALL_NL);
  csv_set_delim(parser_.get(), separator_);
  // libcsv grows its buffer by this much at a time. A fixed step would be quadratic in a long cell.
  csv_set_blk_size(parser_.get(), file_.text().size() / 64 + 128);
}

const Record* RecordReader::next(bool keepLoneQuotes) {
  while (record_.end < file_.text().size()) {
    readRecord();
    if (record_.fault || record_.width() > 0) return &record_;
    if (keepLoneQuotes && record_.cells.size() == 1 && !record_.span().text().empty()) {
      return &record_;
    }
  }
  return nullptr;
}

// libcsv tells no positions, so it is fed up to one separator or line end at a time: if a cell
// comes out, it ended there.
void RecordReader::readRecord() {
  const std::string_view text = file_.text();
  record_.cells.clear();
  record_.fault.reset();
  complete_ = false;
  cellBegin_ = record_.end;
  while (!complete_) {
    const auto* end = std::find_if(text.begin() + record_.end, text.end(),
                                   [&](char c) { return c == separator_ || c == '\n'; });
    pieceEnd_ = end - text.begin();
    feed(text.substr(record_.end, pieceEnd_ + 1 - record_.end));
    if (end == text.end() && !complete_) {
      feed("\n");
      if (!complete_) fail(text.size());
    }
  }
}

void RecordReader::feed(std::string_view piece) {
  const auto onCell = [](void* text, std::size_t size, void* self) {
    static_cast<RecordReader*>(self)->addCell({static_cast<const char*>(text), size});
  };
  const auto onRecord = [](int, void* self) { static_cast<RecordReader*>(self)->complete_ = true; };
  record_.end += csv_parse(parser_.get(), piece.data(), piece.size(), onCell, onRecord, this);
  if (csv_error(parser_.get()) == CSV_EPARSE) fail(record_.end);
  if (csv_error(parser_.get()) != CSV_SUCCESS) throw std::bad_alloc();
}

void RecordReader::fail(std::size_t offset) {
  const std::string_view text = file_.text();
  const std::size_t first = text.find_first_not_of(" \t", cellBegin_);
  const bool unclosed = text[first] == '"';
  const std::size_t quote = unclosed ? first : offset;
  record_.fault = {file_.span(quote, quote + 1), unclosed};
  record_.end = std::min(text.find('\n', offset), text.size()) + 1;
  complete_ = true;
  csv_free(parser_.get());
  startParser();
}

void RecordReader::addCell(std::string_view text) {
  const std::string_view written = trimmed(file_.span(cellBegin_, pieceEnd_).text());
  const std::size_t begin = written.data() - file_.text().data();
  record_.cells.push_back({std::string(trimmed(text)), file_.span(begin, begin + written.size())});
  cellBegin_ = pieceEnd_ + 1;
}

std::string_view trimmed(std::string_view text) {
  while (const std::size_t length = trailingSpace(text)) text.remove_suffix(length);
  return trimmedFront(text);
}

std::string_view trimmedFront(std::string_view text) {
  while (const std::size_t length = leadingSpace(text)) text.remove_prefix(length);
  return text;
}

std::string shown(std::string_view text) { return inQuotes(abridged(text)); }

}  // namespace simc::data
