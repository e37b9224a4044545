// A batch compiles, assembles and runs many programs with one call of Jasmin and few JVMs, since
// starting those takes far longer than a small program does. It uses only what a user can: simc's
// command line, and the `main` of each generated class.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tests/harness/workspace.h"

namespace simc::test {

struct BatchProgram {
  // simc is started in this file's folder, so its messages name files as they are known there.
  std::filesystem::path source;
  // More words for simc, separated by spaces.
  std::string options;
  // The arguments of each run, separated by spaces.
  std::vector<std::string> runs;
  // Programs share a call of Jasmin by having a package each, which is taken out of their output
  // again. One that must stay in the unnamed package gets a call of its own.
  bool unnamedPackage = false;
};

struct BatchResult {
  Outcome compilation;
  bool wroteFiles = false;
  // What Jasmin said on standard error about this program.
  std::string assemblyErrors;
  // There are none if the program did not compile or assemble.
  std::vector<Outcome> runs;
};

// The results are in the order of the programs.
std::vector<BatchResult> runBatch(const std::vector<BatchProgram>& programs);

}  // namespace simc::test
