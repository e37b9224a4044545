#include "driver/tools.h"

#include <unistd.h>

#include <algorithm>
#include <boost/program_options/parsers.hpp>
#include <cstdlib>
#include <optional>
#include <sstream>

#include "driver/console.h"
#include "driver/failure.h"
#include "driver/output_folder.h"
#include "support/encoding.h"
#include "support/text.h"

namespace simc::driver {
namespace {

namespace fs = std::filesystem;

std::optional<fs::path> findProgram(const std::string& name) {
  const auto runnable = [](const fs::path& file) {
    std::error_code ignored;
    return fs::is_regular_file(file, ignored) && access(file.c_str(), X_OK) == 0;
  };
  if (name.find('/') != std::string::npos) {
    return runnable(name) ? std::optional(fs::absolute(name)) : std::nullopt;
  }
  const char* path = std::getenv("PATH");
  std::istringstream folders(path == nullptr ? "/usr/bin:/bin" : path);
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (const fs::path file = fs::path(folder) / name; runnable(file)) return fs::absolute(file);
  }
  return std::nullopt;
}

Command findTool(const std::string& name, const char* variable, std::string_view package) {
  const char* chosen = std::getenv(variable);
  if (chosen == nullptr || *chosen == '\0') {
    if (const auto program = findProgram(name)) return {{*program}};
    throw Failure(Status::Machine, concat("cannot find ", inQuotes(name), " on the PATH"),
                  concat("install it (on Debian: apt install ", package, "), or set ", variable,
                         " to the command that starts it"));
  }
  if (const auto program = findProgram(chosen)) return {{*program}};
  std::vector<std::string> words = boost::program_options::split_unix(chosen);
  const auto program = words.empty() ? std::nullopt : findProgram(words.front());
  if (!program) {
    throw Failure(Status::Machine, concat("cannot find ", inQuotes(chosen), ", which the variable ",
                                          variable, " names"));
  }
  words.front() = *program;
  return {words};
}

// A JVM decodes file names by its locale, and under cron or in a container that is ASCII.
void allowFolderName(Command& jvm, const fs::path& folder) {
  const std::string& name = folder.native();
  const bool ascii = std::none_of(name.begin(), name.end(), [](char c) { return (c & 0x80) != 0; });
  if (!ascii && decodeText(name) == name) {
    jvm.environment.emplace_back("LC_ALL", "C.UTF-8");
  }
}

// Leaves out what a JVM says of itself when it starts with options from the environment.
std::string complaintsIn(const std::string& errors) {
  std::string complaints;
  std::istringstream lines(errors);
  for (std::string line; std::getline(lines, line);) {
    const bool notice = line.starts_with("Picked up ") || line.starts_with("NOTE: Picked up ") ||
                        line.find(" VM warning: ") != std::string::npos ||
                        line.find("warning: setlocale") != std::string::npos;
    if (!notice && !line.empty()) complaints += line + '\n';
  }
  return complaints;
}

[[noreturn]] void jasminFailed(const std::string& how, const std::string& said) {
  console::error("Jasmin " + how);
  console::quote(said);
  throw Failure(Status::Machine);
}

}  // namespace

Command findJava() {
  Command java = findTool("java", "JAVA", "default-jre-headless");
  // The JVM's own complaints are not results, and a killed one would leave its counters in /tmp.
  java.add({"-XX:+DisplayVMOutputToStderr", "-XX:-UsePerfData"});
  return java;
}

Command findJasmin() { return findTool("jasmin", "JASMIN", "jasmin-sable"); }

Command findSlurmTool(const std::string& name) {
  if (const auto program = findProgram(name)) return {{*program}};
  throw Failure(Status::Machine, concat("cannot find ", inQuotes(name), " on the PATH"),
                "--slurm works on a machine from which Slurm jobs can be submitted");
}

bool isInstalled(const std::string& name) { return findProgram(name).has_value(); }

void assemble(Command jasmin, const Compilation& compilation, const fs::path& folder) {
  writeOutput(compilation, folder);
  const fs::path place = fs::absolute(folder);
  allowFolderName(jasmin, place);
  jasmin.add({"-d", place});
  for (const auto& file : compilation.output().assembly) jasmin.add({place / file.path});

  // Jasmin exits with 0 whatever happens, and may leave a class that is cut short.
  const Captured run = capture(jasmin);
  const std::string complaints = complaintsIn(run.errors);
  if (!run.exit.succeeded()) jasminFailed(run.exit.description(), complaints + run.output);
  if (!complaints.empty()) jasminFailed("could not assemble the model", complaints);
  for (const auto& file : compilation.output().assembly) {
    const fs::path result = place / compilation.classFile(file);
    if (!fs::is_regular_file(result) || fs::is_empty(result)) {
      jasminFailed("made no class of " + file.path, run.output);
    }
  }
}

Command runningClass(Command java, const fs::path& folder, const std::string& name) {
  const fs::path place = fs::absolute(folder);
  allowFolderName(java, place);
  // A class path has no way to quote its separator.
  const bool splits = place.native().find(':') != std::string::npos;
  if (splits) java.folder = place;
  java.add({"-cp", splits ? "." : place.string(), name});
  return java;
}

}  // namespace simc::driver
