// A compilation is the one call with which every command begins. It turns a model into Jasmin text
// in memory, and shows the diagnostics.

#pragma once

#include <string>

#include "toolchain/compile.h"
#include "toolchain/compiled_model.h"

namespace simc::driver {

struct ModelOptions {
  Input input;
  passes::Options passes;
  jvmgen::Options generation;
  WarningOptions warnings;
  bool dumpIr = false;
};

class Compilation {
 public:
  // Shows the diagnostics, and throws Failure if there was an error.
  explicit Compilation(const ModelOptions& options);
  // Only collects them. If they hold an error, there is no model.
  Compilation(const ModelOptions& options, Diagnostics& diagnostics);
  Compilation(const Compilation&) = delete;
  Compilation& operator=(const Compilation&) = delete;

  const Sources& sources() const { return sources_; }
  const ir::Program& program() const { return stages_.program; }
  toolchain::CompiledModel model() const { return {sources_, stages_.output, prefix_}; }
  // What `--explain` prints.
  std::string explanation() const;

 private:
  void compile(const ModelOptions& options, Diagnostics& diagnostics);

  std::string prefix_;
  Sources sources_;
  toolchain::Stages stages_;
};

}  // namespace simc::driver
