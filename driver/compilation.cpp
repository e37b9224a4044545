#include "driver/compilation.h"

#include "driver/console.h"
#include "system/failure.h"

namespace simc::driver {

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

}  // namespace simc::driver
