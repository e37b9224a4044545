// These are the files as the user sees them: the editor's text for those that it has open, and the
// disk's for the rest. The front end reads through them, so it compiles what is not yet saved.

#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "lsp/positions.h"
#include "support/file_tree.h"

namespace simc::lsp {

struct Document {
  std::string uri;
  std::string language;
  std::int64_t version = 0;
  std::string text;
  std::filesystem::path path{};
};

struct Change {
  std::optional<Range> range;  // without one, the whole text
  std::string text;
};

// It differs whenever the file's text may.
struct Stamp {
  std::uint64_t touches = 0;
  std::filesystem::file_time_type written{};
  std::uintmax_t size = 0;

  bool operator==(const Stamp&) const = default;
};

class Documents final : public FileTree {
 public:
  void open(Document document);
  // Throws Refusal if the document is not open.
  void edit(const std::string& uri, std::int64_t version, const std::vector<Change>& changes);
  void close(const std::string& uri);
  // Notes that the file has changed.
  void touch(const Path& file) { ++touches_[identityOf(file)]; }

  // By their URIs.
  const std::map<std::string, Document>& allOpen() const { return open_; }
  // Null unless the file is open.
  const Document* at(const Path& file) const;
  Stamp stampOf(const Path& file) const;

  // Between the editor's places and those in a file that was read from here.
  Location locate(Span span) const;
  Location startOf(const Path& file) const;
  Span placeOf(const SourceFile& file, Position position) const;

  std::string read(const Path& file, std::size_t atMost) const override;
  bool exists(const Path& path) const override;
  Path identityOf(const Path& path) const override;
  std::set<std::string> namesIn(const Path& folder) const override;

 private:
  std::map<std::string, Document> open_;
  std::map<std::string, Path> identities_;  // of those, as they were when they were opened
  std::map<Path, std::uint64_t> touches_;
};

}  // namespace simc::lsp
