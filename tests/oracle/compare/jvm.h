// This is the oracle's compiled side. It gathers programs and their runs, so that a whole batch
// costs one start of Jasmin and one of the JVM.
#pragma once

#include <string>
#include <vector>

#include "jvmgen/generate.h"
#include "tests/harness/workspace.h"
#include "tests/oracle/semantics/formats.h"

namespace simc::oracle {

// One way to run a compiled program. Only its presentation may change the output.
struct Job {
  Settings settings;
  Presentation presentation;
  std::string schedule;  // the fastest allowed: "ordered", "parallel" or "any"
  bool eager = false;    // use the threads even for little work
  int threads = 1;

  std::string arguments() const;
};

// Assembles many programs with one call of the real Jasmin, and runs them all in one JVM.
class Jvm {
 public:
  // Each program needs a package of its own.
  void install(const std::string& package, const jvmgen::Output& output);
  void enqueue(const Job& job);

  // One for each job, in order, or fewer if one hung. Throws if a tool fails.
  std::vector<test::Outcome> run() const;

 private:
  test::Workspace workspace_;
  std::string jobs_;
};

}  // namespace simc::oracle
