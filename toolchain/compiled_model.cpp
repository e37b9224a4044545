// This names the classes of a compiled model, and keeps its sources from being overwritten.

#include "toolchain/compiled_model.h"

#include "support/text.h"
#include "system/failure.h"

namespace simc::toolchain {

namespace fs = std::filesystem;

std::string CompiledModel::mainClass() const { return prefix + "Scenario"; }

std::string CompiledModel::classFile(const jvmgen::OutputFile& assembly) const {
  return prefix + fs::path(assembly.path).replace_extension(".class").string();
}

void CompiledModel::protectSources(const fs::path& toBeWritten) const {
  std::error_code missing;
  if (!fs::is_regular_file(toBeWritten, missing)) return;
  for (const SourceFile& source : sources) {
    if (fs::equivalent(source.path(), toBeWritten, missing)) {
      throw Failure(Status::Usage, concat("will not overwrite ", inQuotes(toBeWritten.string()),
                                          ", which is part of the model"));
    }
  }
}

}  // namespace simc::toolchain
