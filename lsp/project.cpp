// This file runs the compiler for a project, and notices when that is out of date.

#include "lsp/project.h"

#include <algorithm>
#include <utility>

#include "passes/explain.h"
#include "toolchain/compile.h"

namespace simc::lsp {
namespace {

// The back end runs too, since only it can tell that a function is too large for the JVM.
std::unique_ptr<Check> compile(const Input& input, const WarningOptions& warnings,
                               const passes::Options& options) {
  auto check = std::make_unique<Check>(Check{{}, Diagnostics(warnings)});
  toolchain::Stages made =
      toolchain::compile(input, options, {}, check->sources, check->diagnostics);
  if (made.reachedBackEnd) {
    for (const ir::ObjectType* type : made.program.types) {
      check->explanations[type->name] = passes::explain(*type, made.findings);
    }
  }
  for (ir::Table& table : made.program.arena.all<ir::Table>()) {
    check->populations.push_back(std::move(table.cells));
  }
  return check;
}

}  // namespace

Project::Project(const Path& root, const Documents& documents, const Options& options,
                 Drafts drafts)
    : documents_(documents),
      options_(options),
      files_(documents, std::move(drafts)),
      input_{root, options.importFolders, &files_, root.extension() == ".model"} {}

// The rest of the optimiser has to run, since it changes the size of the code.
const Check& Project::check() {
  if (quick_ == nullptr) quick_ = compile(input_, options_.warnings, {.kernels = false});
  return *quick_;
}

std::string Project::explanationOf(std::string_view type) {
  if (full_ == nullptr) full_ = compile(input_, options_.warnings, {});
  const auto& explanations = full_->explanations;
  const auto found = explanations.find(std::string(type));
  return found != explanations.end() ? found->second : "";
}

const sema::NameIndex& Project::index() {
  if (!index_) {
    index_.emplace(input_);
    reached_.insert(files_.identityOf(root()));
    for (const sema::Link& link : index_->links()) reached_.insert(files_.identityOf(link.path));
  }
  return *index_;
}

bool Project::reaches(const Path& file) {
  index();
  return reached_.contains(files_.identityOf(file));
}

const SourceFile* Project::sourceOf(const Path& file) {
  const Path identity = files_.identityOf(file);
  for (const SourceFile& source : index().sources()) {
    if (files_.identityOf(source.path()) == identity) return &source;
  }
  return nullptr;
}

std::unique_ptr<Project> Project::with(Drafts drafts) const {
  return std::make_unique<Project>(root(), documents_, options_, std::move(drafts));
}

bool Project::Files::areUnchanged() const {
  return std::ranges::all_of(
      stamps_, [&](const auto& each) { return documents_.stampOf(each.first) == each.second; });
}

std::string Project::Files::read(const Path& file, std::size_t atMost) const {
  stamps_.try_emplace(file, documents_.stampOf(file));
  const auto draft = drafts_.find(identityOf(file));
  return draft != drafts_.end() ? draft->second.substr(0, atMost) : documents_.read(file, atMost);
}

bool Project::Files::exists(const Path& path) const {
  stamps_.try_emplace(path, documents_.stampOf(path));
  return documents_.exists(path);
}

}  // namespace simc::lsp
