// This is the compiler from end to end: a front end, the passes, and the back end. The driver and
// the language server both call it. It writes and prints nothing.

#pragma once

#include "ir/program.h"
#include "jvmgen/generate.h"
#include "passes/pipeline.h"
#include "support/input.h"

namespace simc::toolchain {

// What each stage made. A stage runs only if those before it met no error.
struct Stages {
  ir::Program program;
  passes::Findings findings{};  // if the program is complete
  jvmgen::Output output{};
  bool reachedBackEnd = false;
};

// Every file that was read is added to `sources`.
Stages compile(const Input& input, const passes::Options& forPasses,
               const jvmgen::Options& forBackEnd, Sources& sources, Diagnostics& diagnostics);

}  // namespace simc::toolchain
