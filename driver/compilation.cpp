#include "driver/compilation.h"

#include "driver/console.h"
#include "driver/failure.h"
#include "support/text.h"

namespace simc::driver {

namespace fs = std::filesystem;

Compilation::Compilation(const ModelOptions& options)
    : prefix_(options.generation.package.empty() ? "" : options.generation.package + '/') {
  Diagnostics diagnostics(options.warnings);
  std::optional<checked::Program> program = sema::analyse(options.input, sources_, diagnostics);
  std::optional<jvmgen::Output> output;
  if (program) output = jvmgen::generate(*program, options.generation, diagnostics);
  console::show(diagnostics);
  if (!program || !output || diagnostics.failed()) throw Failure(Status::Model);
  program_ = std::move(*program);
  output_ = std::move(*output);
}

std::string Compilation::mainClass() const { return prefix_ + "Scenario"; }

std::string Compilation::classFile(const jvmgen::OutputFile& assembly) const {
  return prefix_ + fs::path(assembly.path).replace_extension(".class").string();
}

void Compilation::protectSources(const fs::path& toBeWritten) const {
  std::error_code missing;
  if (!fs::is_regular_file(toBeWritten, missing)) return;
  for (const SourceFile& source : sources_) {
    if (fs::equivalent(source.path(), toBeWritten, missing)) {
      throw Failure(Status::Usage, concat("will not overwrite ", inQuotes(toBeWritten.string()),
                                          ", which is part of the model"));
    }
  }
}

}  // namespace simc::driver
