// This searches the PATH as a shell does, and splits a variable such as JAVA into a command's
// words.

#include "system/programs.h"

#include <unistd.h>

#include <boost/program_options/parsers.hpp>
#include <cstdlib>
#include <sstream>

#include "support/text.h"
#include "system/failure.h"

namespace simc::system {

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

}  // namespace simc::system
