#pragma once

#include <filesystem>
#include <string>

#include "ast/checked.h"
#include "jvmgen/generate.h"
#include "sema/analyse.h"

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
  const jvmgen::Output& output() const { return output_; }

  // "Scenario", or "PACKAGE/Scenario".
  std::string mainClass() const;
  // Where, within the output folder, Jasmin puts what it makes of this file.
  std::string classFile(const jvmgen::OutputFile& assembly) const;

  // Refuses a slip such as `--output model.scenario`.
  void protectSources(const std::filesystem::path& toBeWritten) const;

 private:
  std::string prefix_;
  Sources sources_;
  checked::Program program_;
  jvmgen::Output output_;
};

}  // namespace simc::driver
