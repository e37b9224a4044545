// This file looks for the programs that import a file, among the open documents and on the disk.

#include "lsp/workspace.h"

#include <algorithm>

#include "languages/front_ends.h"

namespace simc::lsp {
namespace {

namespace fs = std::filesystem;

// An editor's folder may be a whole home directory, so only so many of its entries are looked at.
constexpr int kSearchedEntries = 50'000;

bool isModel(const fs::path& file) { return file.extension() == ".model"; }
bool isScenario(const fs::path& file) { return file.extension() == ".scenario"; }

// Hidden folders are left out.
void addFilesBelow(const fs::path& folder, std::set<fs::path>& files) {
  std::error_code failure;
  fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied,
                                         failure);
  for (int seen = 0; !failure && entry != end(entry) && seen < kSearchedEntries; ++seen) {
    const fs::path& path = entry->path();
    if (path.filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (isModel(path) || isScenario(path)) {
      files.insert(path);
    }
    entry.increment(failure);
  }
}

void addOnce(Projects& projects, const std::shared_ptr<Project>& project) {
  if (std::ranges::find(projects, project) == projects.end()) projects.push_back(project);
}

}  // namespace

std::shared_ptr<Project> Workspace::projectOf(const Path& file) {
  if (isRoot(file)) return rootedAt(file);
  if (auto scenario = scenarioFor(file)) return scenario;
  // Without a scenario, the outermost open model that imports it is the next best.
  std::shared_ptr<Project> outermost = isModel(file) ? rootedAt(file) : nullptr;
  for (const Path& other : openFiles()) {
    if (!isModel(other) || (outermost != nullptr && outermost->reaches(other))) continue;
    const auto model = rootedAt(other);
    if (model->reaches(outermost != nullptr ? outermost->root() : file)) outermost = model;
  }
  const auto scenario = outermost != nullptr ? scenarioFor(outermost->root()) : nullptr;
  return scenario != nullptr ? scenario : outermost;
}

Projects Workspace::active() {
  Projects projects;
  for (const Path& file : openFiles()) {
    const auto project = projectOf(file);
    if (project == nullptr) continue;
    addOnce(projects, project);
    // The compiler may have given up on the scenario before it came to the import.
    const auto isThisFile = [&](const SourceFile& source) {
      return documents_.identityOf(source.path()) == documents_.identityOf(file);
    };
    if (isModel(file) && std::ranges::none_of(project->check().sources, isThisFile)) {
      addOnce(projects, rootedAt(file));
    }
  }
  return projects;
}

Projects Workspace::allAround(const std::shared_ptr<Project>& project) {
  std::set<Path> files;
  for (const Path& file : openFiles()) files.insert(file);
  for (const Path& folder : folders_) addFilesBelow(folder, files);
  for (const SourceFile& source : project->index().sources()) {
    for (const Path& file : filesNear(source.path())) files.insert(file);
  }

  Projects projects{project};
  std::set<Path> imported;
  const auto noteImports = [&](Project& importer) {
    for (const sema::Link& link : importer.index().links()) {
      imported.insert(documents_.identityOf(link.path));
    }
  };
  noteImports(*project);
  for (const Path& file : files) {
    if (!isRoot(file) || !languages::isSiml(file)) continue;
    const auto scenario = rootedAt(file);
    addOnce(projects, scenario);
    noteImports(*scenario);
  }
  // A model counts by itself only if no scenario has it.
  for (const Path& file : files) {
    if (isModel(file) && !imported.contains(documents_.identityOf(file))) {
      addOnce(projects, rootedAt(file));
    }
  }
  return projects;
}

std::shared_ptr<Project> Workspace::rootedAt(const Path& file) {
  std::shared_ptr<Project>& project = projects_[documents_.identityOf(file)];
  if (project == nullptr || !project->isCurrent()) {
    project = std::make_shared<Project>(file, documents_, options_);
  }
  return project;
}

// An open scenario is preferred, then one beside the file, and then one in the folder above.
std::shared_ptr<Project> Workspace::scenarioFor(const Path& file) {
  const auto firstAmong = [&](const std::vector<Path>& candidates) -> std::shared_ptr<Project> {
    for (const Path& candidate : candidates) {
      if (!isRoot(candidate) || !languages::isSiml(candidate)) continue;
      if (auto project = rootedAt(candidate); project->reaches(file)) return project;
    }
    return nullptr;
  };
  const auto open = firstAmong(openFiles());
  return open != nullptr ? open : firstAmong(filesNear(file));
}

// Under any other name, a file is a scenario if the editor takes it for Siml.
bool Workspace::isRoot(const Path& file) const {
  if (isModel(file)) return false;
  if (isScenario(file) || !languages::isSiml(file)) return true;
  const Document* document = documents_.at(file);
  return document != nullptr && document->language == "siml";
}

std::vector<fs::path> Workspace::openFiles() const {
  std::vector<Path> files;
  for (const auto& [uri, document] : documents_.allOpen()) files.push_back(document.path);
  return files;
}

std::vector<fs::path> Workspace::filesNear(const Path& file) const {
  std::vector<Path> files;
  if (file.is_relative()) return files;
  for (const Path& folder : {file.parent_path(), file.parent_path().parent_path()}) {
    for (const std::string& name : documents_.namesIn(folder)) {
      if (isModel(name) || isScenario(name)) files.push_back(folder / name);
    }
  }
  return files;
}

}  // namespace simc::lsp
