// This file searches for files, and reports those that are missing or too large.

#include "sema/loader.h"

#include <algorithm>
#include <system_error>

#include "parser/parse.h"
#include "support/encoding.h"
#include "support/text.h"

namespace simc::sema {
namespace {

namespace fs = std::filesystem;

// Drops `.` and `..`, unless a symbolic link gives them another meaning.
fs::path tidied(const FileTree& files, const fs::path& path) {
  const fs::path normal = path.lexically_normal();
  return files.identityOf(normal) == files.identityOf(path) ? normal : path;
}

std::string similarFile(const FileTree& files, const fs::path& wanted) {
  SpellingGuess guess(wanted.filename().string());
  for (const std::string& name : files.namesIn(wanted.parent_path())) guess.consider(name);
  return guess.best();
}

int importDepth(Span span) {
  int depth = 0;
  for (; span; span = span.file->importedAt()) ++depth;
  return depth;
}

}  // namespace

Loader::Loader(const Input& input, Sources& sources, Diagnostics& diagnostics, Purpose purpose)
    : input_(input),
      files_(*input.files),
      sources_(sources),
      diagnostics_(diagnostics),
      purpose_(purpose) {}

const SourceFile* Loader::scenario() {
  const Location location{input_.scenario, input_.scenario.filename()};
  imported_.insert(files_.identityOf(location.path));
  return readSource(location, {});
}

const SourceFile* Loader::data(Span quoted) {
  const auto location = find(quoted);
  if (!location || purpose_ == Purpose::Indexing) return nullptr;
  const auto [entry, isNew] = dataFiles_.try_emplace(files_.identityOf(location->path));
  if (!isNew) return entry->second;
  const auto bytes = read(*location, quoted, limits::kDataBytes);
  if (!bytes) return nullptr;
  if (bytes->size() > limits::kDataBytes) {
    diagnostics_.report(Problem::FileTooLarge, quoted,
                        concat("a data file may have at most ", limits::kDataBytes >> 20, " MB"));
    return nullptr;
  }
  return entry->second = add(*location, quoted, *bytes);
}

const SourceFile* Loader::import(Span quoted) {
  const SourceFile* file = nullptr;
  if (const auto location = find(quoted)) {
    if (!imported_.insert(files_.identityOf(location->path)).second) return nullptr;
    if (importDepth(quoted) <= limits::kImportDepth) {
      file = readSource(*location, quoted);
    } else {
      diagnostics_.report(Problem::ImportsTooDeep, quoted,
                          concat("imports may be nested at most ", limits::kImportDepth, " deep"));
    }
  }
  incomplete_ = incomplete_ || file == nullptr;
  return file;
}

const syntax::File& Loader::parse(const SourceFile& file) {
  const auto parseFile = purpose_ == Purpose::Indexing ? parser::parseLeniently : parser::parse;
  const syntax::File& tree = trees_.emplace_back(parseFile(file, tokensLeft_, diagnostics_));
  incomplete_ = incomplete_ || tree.abandoned;
  return tree;
}

std::optional<Loader::Location> Loader::find(Span quoted) {
  std::string written = syntax::unquoted(quoted);
  std::replace(written.begin(), written.end(), '\\', '/');

  const fs::path beside = fs::path(quoted.file->path()).parent_path() / written;
  std::vector<Location> candidates{{beside, fs::path(quoted.file->name()).parent_path() / written}};
  for (const fs::path& folder : input_.importFolders) {
    candidates.push_back({folder / written, written});
  }

  const bool searchable = !written.empty() && written.find('\0') == written.npos;
  for (const auto& [path, name] : candidates) {
    if (!searchable || !files_.exists(path)) continue;
    links_.push_back({quoted, tidied(files_, path)});
    return {{links_.back().path, name.lexically_normal()}};
  }

  Diagnostic& report = diagnostics_.report(Problem::FileNotFound, quoted,
                                           concat("cannot find the file ", inQuotes(written)));
  if (const std::string guess = searchable ? similarFile(files_, beside) : ""; !guess.empty()) {
    const std::size_t end = quoted.end - 1;
    report.suggest(quoted.file->span(end - beside.filename().string().size(), end), guess);
  } else {
    report.hint("it must be beside this file, or in a folder given with -I");
  }
  return std::nullopt;
}

const SourceFile* Loader::readSource(const Location& location, Span namedAt) {
  const auto bytes = read(location, namedAt, bytesLeft_);
  if (!bytes) return nullptr;
  if (bytes->size() > bytesLeft_) {
    diagnostics_
        .report(Problem::FileTooLarge, namedAt,
                concat(inQuotes(location.path.string()), " is too large: a program may have ",
                       limits::kSourceBytes >> 20, " MB of source"))
        .hint("a large population can come from a table: create Person from \"people.csv\";");
    return nullptr;
  }
  bytesLeft_ -= bytes->size();
  return add(location, namedAt, *bytes);
}

// Reads one byte past the limit, for the caller to notice.
std::optional<std::string> Loader::read(const Location& location, Span namedAt, std::size_t limit) {
  try {
    return files_.read(location.path, limit + 1);
  } catch (const std::system_error& failure) {
    diagnostics_.report(
        Problem::UnreadableFile, namedAt,
        concat("cannot read ", inQuotes(location.path.string()), ": ", failure.code().message()));
    return std::nullopt;
  }
}

const SourceFile* Loader::add(const Location& location, Span namedAt, std::string_view bytes) {
  return &sources_.emplace_back(location.path.string(), location.name.string(), decodeText(bytes),
                                namedAt);
}

}  // namespace simc::sema
