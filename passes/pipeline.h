// The pipeline takes a complete program from any front end through all the passes, in the order
// that pipeline.cpp lists. It knows nothing of any syntax, and nothing of the JVM.

#pragma once

#include "ir/program.h"
#include "passes/findings.h"
#include "support/diagnostics.h"

namespace simc::passes {

#ifdef SIMC_VERIFY_PASSES
constexpr bool kVerifyByDefault = true;
#else
constexpr bool kVerifyByDefault = false;
#endif

struct Options {
  bool strict = false;     // `--strict`
  bool optimise = true;    // false for -O0
  bool traceable = false;  // `--traceable`
  // Kernels take most of the optimiser's time and give no diagnostics, so an editor leaves them
  // out.
  bool kernels = true;
  // Runs the verifier on the front end's tree and after each pass. A broken rule is a fault of
  // simc's own, and is thrown as std::logic_error.
  bool verify = kVerifyByDefault;
  // A function of more bytes is split. Tests lower this, so that small programs are split too.
  int longestFunction = 7500;
};

// The first passes change the program. The findings are about it as it is afterwards.
Findings run(ir::Program& program, const Options& options, Diagnostics& diagnostics);

}  // namespace simc::passes
