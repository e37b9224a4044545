// A project is one root file with all that it imports, as they are at one moment. It has two views,
// each made when it is first wanted: what `simc --check` finds, and the index of its names.

#pragma once

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "ir/data.h"
#include "lsp/documents.h"
#include "lsp/options.h"
#include "sema/name_index.h"

namespace simc::lsp {

// What is kept from a run of the whole compiler.
struct Check {
  Sources sources;
  Diagnostics diagnostics;
  std::map<std::string, std::string> explanations{};  // by type, if there is no error
  std::vector<ir::Words> populations{};               // the cells that `create ... from` reads
};

class Project {
 public:
  using Path = std::filesystem::path;
  // Other text for some files, by their identities.
  using Drafts = std::map<Path, std::string>;

  Project(const Path& root, const Documents& documents, const Options& options, Drafts drafts = {});
  Project(const Project&) = delete;
  Project& operator=(const Project&) = delete;

  const Path& root() const { return input_.scenario; }
  // Whether no file that it has read or looked for has changed.
  bool isCurrent() const { return files_.areUnchanged(); }

  const Check& check();
  // What `simc --explain` says of the type. It is empty unless the whole program compiles.
  std::string explanationOf(std::string_view type);
  // `index`, `reaches` and `sourceOf` are only for Siml.
  const sema::NameIndex& index();
  // Whether the file is the root, or is imported or read as data.
  bool reaches(const Path& file);
  // Null unless the file is one of the index's sources.
  const SourceFile* sourceOf(const Path& file);

  // The same project with those drafts.
  std::unique_ptr<Project> with(Drafts drafts) const;

 private:
  // The documents and the drafts. It remembers what was asked for.
  class Files final : public FileTree {
   public:
    Files(const Documents& documents, Drafts drafts)
        : documents_(documents), drafts_(std::move(drafts)) {}

    bool areUnchanged() const;

    std::string read(const Path& file, std::size_t atMost) const override;
    bool exists(const Path& path) const override;
    Path identityOf(const Path& path) const override { return documents_.identityOf(path); }
    std::set<std::string> namesIn(const Path& folder) const override {
      return documents_.namesIn(folder);
    }

   private:
    const Documents& documents_;
    Drafts drafts_;
    mutable std::map<Path, Stamp> stamps_;
  };

  const Documents& documents_;
  const Options& options_;
  Files files_;
  Input input_;
  std::unique_ptr<Check> quick_;  // without kernels
  std::unique_ptr<Check> full_;
  std::optional<sema::NameIndex> index_;
  std::set<Path> reached_;  // identities
};

using Projects = std::vector<std::shared_ptr<Project>>;

}  // namespace simc::lsp
