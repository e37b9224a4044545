#pragma once

#include <string>

#include "ast/checked.h"
#include "jvmgen/generate.h"
#include "sema/analyse.h"
#include "toolchain/compiled_model.h"

namespace simc::driver {

struct ModelOptions {
  sema::Input input;
  jvmgen::Options generation;
  WarningOptions warnings;
};

// A scenario, compiled in memory.
class Compilation {
 public:
  // Shows the diagnostics, and throws Failure if there was an error.
  explicit Compilation(const ModelOptions& options);
  Compilation(const Compilation&) = delete;
  Compilation& operator=(const Compilation&) = delete;

  const Sources& sources() const { return sources_; }
  const checked::Program& program() const { return program_; }
  toolchain::CompiledModel model() const { return {sources_, output_, prefix_}; }

 private:
  std::string prefix_;
  Sources sources_;
  checked::Program program_;
  jvmgen::Output output_;
};

}  // namespace simc::driver
