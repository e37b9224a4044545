// This folder takes a model from the compiler's output to a running JVM, for the driver and for
// studies. CompiledModel is the view of a compilation that it needs for that.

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
