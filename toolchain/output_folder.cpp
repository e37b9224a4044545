// An output folder keeps a list of the files that are simc's. This uses the list to replace an
// earlier compilation without touching the user's own files.

#include "toolchain/output_folder.h"

#include <unistd.h>

#include <algorithm>
#include <list>
#include <set>
#include <sstream>

#include "runtime-java/classes.h"
#include "support/files.h"
#include "support/text.h"
#include "system/failure.h"
#include "system/pending_file.h"

namespace simc::toolchain {
namespace {

namespace fs = std::filesystem;

// One path a line: what simc wrote in the folder, and the classes that Jasmin makes of it.
constexpr std::string_view kListing = ".simc-files";

using Names = std::set<std::string>;

bool staysInside(const fs::path& name) {
  return name.is_relative() && name.has_filename() &&
         std::find(name.begin(), name.end(), "..") == name.end();
}

Names readListing(const fs::path& folder) {
  Names names;
  if (!fs::is_regular_file(folder / kListing)) return names;
  std::istringstream lines(readFile(folder / kListing));
  for (std::string name; std::getline(lines, name);) {
    if (staysInside(name)) names.insert(name);
  }
  return names;
}

bool holds(const fs::path& file, std::string_view bytes) {
  std::error_code missing;
  return fs::file_size(file, missing) == bytes.size() && readFile(file) == bytes;
}

// Takes with it the folders that only it kept, such as an earlier package's.
void removeStale(const fs::path& folder, const fs::path& name) {
  const fs::path file = folder / name;
  if (!fs::is_regular_file(file)) return;
  if (unlink(file.c_str()) != 0) {
    const int cause = errno;
    throwSystemError(cause, "cannot remove " + inQuotes(file.string()));
  }
  fs::path parent = name.parent_path();
  while (!parent.empty() && rmdir((folder / parent).c_str()) == 0) parent = parent.parent_path();
}

}  // namespace

void writeOutput(const CompiledModel& model, const fs::path& folder,
                 const std::vector<jvmgen::OutputFile>& others) {
  system::NewFolders folders;
  std::list<system::PendingFile> pending;
  const auto stage = [&](const fs::path& path, std::string_view bytes) {
    model.protectSources(path);
    folders.make(path.parent_path());
    system::PendingFile& file = pending.emplace_back(path);
    file.write(bytes);
    file.close();
  };

  // Make takes Scenario.j to stand for the whole output, so it is written and renamed last.
  std::vector<EmbeddedFile> files(runtime::classes().begin(), runtime::classes().end());
  const jvmgen::Output& output = model.output;
  for (const auto& file : output.data) files.push_back({file.path, file.bytes});
  for (const auto& file : output.assembly) files.push_back({file.path, file.bytes});
  std::stable_partition(files.begin(), files.end(),
                        [](const EmbeddedFile& file) { return file.name != "Scenario.j"; });

  folders.make(folder);
  Names stale = readListing(folder);
  Names listed;
  for (const EmbeddedFile& file : files) {
    stale.erase(*listed.emplace(file.name).first);
  }
  for (const auto& file : output.assembly) {
    const std::string& name = *listed.insert(model.classFile(file)).first;
    if (stale.contains(name) && holds(folder / file.path, file.bytes)) stale.erase(name);
  }
  std::string listing;
  for (const std::string& name : listed) listing += name + '\n';

  stage(folder / kListing, listing);
  for (const auto& file : others) stage(file.path, file.bytes);
  for (const EmbeddedFile& file : files) stage(folder / file.name, file.bytes);

  // Nothing from here on needs room on the disk or gives way to an interrupt.
  for (const std::string& name : stale) removeStale(folder, name);
  for (system::PendingFile& file : pending) file.commit();
}

}  // namespace simc::toolchain
