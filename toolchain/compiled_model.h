// A CompiledModel is the view of a compilation that the rest of this folder needs to write it,
// assemble it and run it on a JVM.

#pragma once

#include <filesystem>
#include <string>

#include "jvmgen/generate.h"
#include "support/source.h"

namespace simc::toolchain {

struct CompiledModel {
  const Sources& sources;
  const jvmgen::Output& output;
  std::string prefix;  // the package followed by a slash, or empty

  // "Scenario", or "PACKAGE/Scenario".
  std::string mainClass() const;
  // Where, within the output folder, Jasmin puts what it makes of this file.
  std::string classFile(const jvmgen::OutputFile& assembly) const;

  // Refuses a slip such as `--output model.scenario`.
  void protectSources(const std::filesystem::path& toBeWritten) const;
};

}  // namespace simc::toolchain
