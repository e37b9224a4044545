// This file makes and removes a test's folder, and runs its scripts with Bash. A script and its
// output are kept just above the folder, so that a test sees only its own files.
#include "tests/harness/workspace.h"

#include <sys/wait.h>

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <system_error>

#include "support/files.h"
#include "support/text.h"

namespace simc::test {

namespace fs = std::filesystem;

fs::path sourceFolder() { return SIMC_SOURCE_DIR; }
fs::path buildFolder() { return SIMC_BINARY_DIR; }
fs::path runtimeClasses() { return SIMC_RUNTIME_CLASSES; }

std::ostream& operator<<(std::ostream& stream, const Outcome& outcome) {
  constexpr std::size_t kShown = 3000;
  return stream << "status " << outcome.status << "\nstandard output:\n"
                << outcome.out.substr(0, kShown) << "\nstandard error:\n"
                << outcome.err.substr(0, kShown);
}

Workspace::Workspace() {
  std::string name = fs::temp_directory_path() / "simc-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw std::system_error(errno, std::generic_category());
  root_ = name;
  path_ = root_ / "work";
  fs::create_directory(path_);
}

Workspace::~Workspace() {
  std::error_code ignored;
  fs::remove_all(root_, ignored);
}

void Workspace::write(const fs::path& name, std::string_view bytes) const {
  fs::create_directories((path_ / name).parent_path());
  std::ofstream(path_ / name, std::ios::binary) << bytes;
}

std::string Workspace::read(const fs::path& name) const { return readFile(path_ / name); }

bool Workspace::has(const fs::path& name) const { return fs::exists(path_ / name); }

Outcome Workspace::shell(std::string_view script) const {
  write("../script", script);
  // A JVM announces these variables on standard error, and Make would pass on its own flags.
  const std::string command =
      concat("cd ", shellWord(path_.string()), " && PATH=", shellWord(buildFolder().string()),
             ":\"$PATH\" exec env -u JAVA_TOOL_OPTIONS -u _JAVA_OPTIONS -u JDK_JAVA_OPTIONS",
             " -u MAKEFLAGS -u MAKELEVEL bash ../script </dev/null >../out 2>../err");
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read("../out"),
          read("../err")};
}

bool isSwitchedOn(const char* variable) {
  const char* value = std::getenv(variable);
  return value != nullptr && std::string_view(value) == "1";
}

std::string shellWord(std::string_view text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
  return word + "'";
}

std::string repeated(std::string_view pattern, int count) {
  std::string text;
  for (int i = 0; i < count; ++i) {
    for (const char c : pattern) c == '#' ? append(text, i) : append(text, c);
  }
  return text;
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts(1);
  for (const char c : text) {
    if (c == separator) {
      parts.emplace_back();
    } else {
      parts.back() += c;
    }
  }
  return parts;
}

std::vector<std::string> linesOf(std::string_view text) {
  std::vector<std::string> lines = split(text, '\n');
  if (lines.back().empty()) lines.pop_back();
  return lines;
}

}  // namespace simc::test
