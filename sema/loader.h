// The loader is the front end's only way to the files. It finds what an import names, reads each
// file once, and keeps the program within its limits on size.

#pragma once

#include <deque>
#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "ast/syntax.h"
#include "sema/analyse.h"
#include "support/limits.h"

namespace simc::sema {

// A file's name in quotes, and the file that it was found to mean.
struct Link {
  Span quoted;
  std::filesystem::path path;
};

// Finds, reads and parses the files of one program, and owns their syntax trees.
class Loader {
 public:
  // For an index, broken text is parsed leniently, and data files are found but not read.
  enum class Purpose { Compiling, Indexing };

  Loader(const Input& input, Sources& sources, Diagnostics& diagnostics, Purpose purpose);

  // Each gives null after reporting a fault. `quoted` is a file name as the program has it.
  const SourceFile* scenario();
  const SourceFile* data(Span quoted);
  // Also null for a file that is already part of the program.
  const SourceFile* import(Span quoted);

  const syntax::File& parse(const SourceFile& file);

  // Whether some of the program's text could not be read.
  bool incomplete() const { return incomplete_; }

  // One for each file of text, in the order of the sources.
  std::deque<syntax::File> takeTrees() { return std::move(trees_); }
  const std::vector<Link>& links() const { return links_; }

 private:
  struct Location {
    std::filesystem::path path;
    std::filesystem::path name;
  };

  std::optional<Location> find(Span quoted);
  const SourceFile* readSource(const Location& location, Span namedAt);
  std::optional<std::string> read(const Location& location, Span namedAt, std::size_t limit);
  const SourceFile* add(const Location& location, Span namedAt, std::string_view bytes);

  const Input& input_;
  const FileTree& files_;
  Sources& sources_;
  Diagnostics& diagnostics_;
  Purpose purpose_;
  std::vector<Link> links_;
  std::set<std::filesystem::path> imported_;
  std::map<std::filesystem::path, const SourceFile*> dataFiles_;
  std::deque<syntax::File> trees_;
  std::size_t bytesLeft_ = limits::kSourceBytes;
  std::size_t tokensLeft_ = limits::kProgramTokens;
  bool incomplete_ = false;
};

}  // namespace simc::sema
