// Most tests work as a user would: they write files into a temporary folder, type commands there,
// and look at what came out. This header gives them that folder, and a few helpers for text.
#pragma once

#include <filesystem>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace simc::test {

std::filesystem::path sourceFolder();
std::filesystem::path buildFolder();
std::filesystem::path runtimeClasses();

struct Outcome {
  int status = 0;  // 128 + N after signal N
  std::string out;
  std::string err;
};

std::ostream& operator<<(std::ostream& stream, const Outcome& outcome);

// A temporary folder in which a test works as a user would.
class Workspace {
 public:
  Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  const std::filesystem::path& path() const { return path_; }

  // Makes the folders above the file as needed.
  void write(const std::filesystem::path& name, std::string_view bytes) const;
  std::string read(const std::filesystem::path& name) const;
  bool has(const std::filesystem::path& name) const;

  // Runs a Bash script here, with the simc under test first on the PATH.
  Outcome shell(std::string_view script) const;

 private:
  std::filesystem::path root_;
  std::filesystem::path path_;
};

// Whether this variable of the environment is 1. Tests that need a browser or Slurm ask that.
bool isSwitchedOn(const char* variable);

// One word for the shell.
std::string shellWord(std::string_view text);

// The pattern that many times, with each `#` as 0, 1, 2, ...
std::string repeated(std::string_view pattern, int count);

std::vector<std::string> linesOf(std::string_view text);
std::vector<std::string> split(std::string_view text, char separator);

}  // namespace simc::test
