// This file applies the editor's changes to its documents, and lays them over the disk.

#include "lsp/documents.h"

#include <algorithm>
#include <system_error>
#include <utility>

#include "lsp/refusal.h"
#include "lsp/uris.h"
#include "support/text.h"

namespace simc::lsp {
namespace {

namespace fs = std::filesystem;

// The compiler drops a byte-order mark. An editor that has one in its text counts it as a column.
bool startsWithMark(const Document* document) {
  return document != nullptr && document->text.starts_with("\uFEFF");
}

}  // namespace

void Documents::open(Document document) {
  const std::string uri = document.uri;
  document.path = pathOf(uri);
  touch(document.path);
  identities_[uri] = identityOf(document.path);
  open_[uri] = std::move(document);
}

void Documents::edit(const std::string& uri, std::int64_t version,
                     const std::vector<Change>& changes) {
  const auto found = open_.find(uri);
  if (found == open_.end()) throw Refusal(inQuotes(uri) + " is not open");
  Document& document = found->second;
  for (const auto& [range, text] : changes) {
    const std::size_t start = range ? offsetOf(document.text, range->start) : 0;
    const std::size_t end = range ? offsetOf(document.text, range->end) : document.text.size();
    const auto [first, last] = std::minmax(start, end);
    document.text.replace(first, last - first, text);
  }
  document.version = version;
  touch(document.path);
}

void Documents::close(const std::string& uri) {
  open_.erase(uri);
  identities_.erase(uri);
  touch(pathOf(uri));
}

const Document* Documents::at(const Path& file) const {
  const Path identity = identityOf(file);
  for (const auto& [uri, document] : open_) {
    if (document.path == file || identities_.at(uri) == identity) return &document;
  }
  return nullptr;
}

// The disk is asked too, because not every editor tells of changes to it.
Stamp Documents::stampOf(const Path& file) const {
  const auto found = touches_.find(identityOf(file));
  const std::uint64_t touches = found != touches_.end() ? found->second : 0;
  std::error_code failure;
  return {touches, fs::last_write_time(file, failure), fs::file_size(file, failure)};
}

Location Documents::locate(Span span) const {
  const Document* document = at(span.file->path());
  Location location{document != nullptr ? document->uri : uriOf(span.file->path()), rangeOf(span)};
  for (Position* position : {&location.range.start, &location.range.end}) {
    if (position->line == 0 && startsWithMark(document)) ++position->character;
  }
  return location;
}

Location Documents::startOf(const Path& file) const {
  const Document* document = at(file);
  return {document != nullptr ? document->uri : uriOf(file), {}};
}

Span Documents::placeOf(const SourceFile& file, Position position) const {
  if (position.line == 0 && position.character > 0 && startsWithMark(at(file.path()))) {
    --position.character;
  }
  const std::size_t offset = offsetOf(file.text(), position);
  return file.span(offset, offset);
}

// A pipe or a device could keep the server waiting for ever, or be its own input.
std::string Documents::read(const Path& file, std::size_t atMost) const {
  if (const Document* document = at(file)) return document->text.substr(0, atMost);
  std::error_code failure;
  if (fs::is_other(file, failure)) {
    throw std::system_error(std::make_error_code(std::errc::operation_not_supported));
  }
  return diskFiles().read(file, atMost);
}

bool Documents::exists(const Path& path) const {
  return at(path) != nullptr || diskFiles().exists(path);
}

// An open document need not be on the disk.
FileTree::Path Documents::identityOf(const Path& path) const {
  std::error_code failure;
  const Path canonical = fs::weakly_canonical(fs::absolute(path, failure), failure);
  return failure ? path : canonical;
}

std::set<std::string> Documents::namesIn(const Path& folder) const {
  std::set<std::string> names = diskFiles().namesIn(folder);
  for (const auto& [uri, document] : open_) {
    if (document.path.parent_path() == folder) names.insert(document.path.filename().string());
  }
  return names;
}

}  // namespace simc::lsp
