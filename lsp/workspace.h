// The workspace decides in which program a file is understood. A scenario is its own. A model takes
// a scenario that imports it, since only that gives all its names a meaning, and stands alone if
// there is none. Projects are kept until one of their files changes.

#pragma once

#include <map>
#include <memory>
#include <set>
#include <vector>

#include "lsp/documents.h"
#include "lsp/options.h"
#include "lsp/project.h"

namespace simc::lsp {

class Workspace {
 public:
  using Path = std::filesystem::path;

  Workspace(const Documents& documents, Options options)
      : documents_(documents), options_(std::move(options)) {}

  // The editor's folders, which are searched only for `allAround`.
  void addFolder(const Path& folder) { folders_.insert(folder); }
  void removeFolder(const Path& folder) { folders_.erase(folder); }
  // Frees the projects. They are made again as they are needed.
  void forget() { projects_.clear(); }

  // Null for a file that is no program, and that no scenario is seen to read.
  std::shared_ptr<Project> projectOf(const Path& file);
  // Those whose diagnostics are shown: enough to cover the open documents.
  Projects active();
  // This one first, and every other Siml program that is open, near its files, or in the folders.
  Projects allAround(const std::shared_ptr<Project>& project);

 private:
  std::shared_ptr<Project> rootedAt(const Path& file);
  std::shared_ptr<Project> scenarioFor(const Path& file);
  bool isRoot(const Path& file) const;
  std::vector<Path> openFiles() const;
  std::vector<Path> filesNear(const Path& file) const;

  const Documents& documents_;
  Options options_;
  std::set<Path> folders_;
  std::map<Path, std::shared_ptr<Project>> projects_;  // by the identities of their roots
};

}  // namespace simc::lsp
