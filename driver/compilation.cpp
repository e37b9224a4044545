// This file calls the compiler, and shows its diagnostics and the text of --dump-ir.

#include "driver/compilation.h"

#include "driver/console.h"
#include "ir/printer.h"
#include "passes/explain.h"
#include "passes/remarks.h"
#include "system/failure.h"

namespace simc::driver {

Compilation::Compilation(const ModelOptions& options) {
  Diagnostics diagnostics(options.warnings);
  compile(options, diagnostics);
  console::show(diagnostics);
  if (options.dumpIr) {
    console::result(program().complete ? passes::printWithFindings(program(), stages_.findings)
                                       : ir::print(program()));
  }
  if (diagnostics.failed()) throw Failure(Status::Model);
}

Compilation::Compilation(const ModelOptions& options, Diagnostics& diagnostics) {
  compile(options, diagnostics);
}

void Compilation::compile(const ModelOptions& options, Diagnostics& diagnostics) {
  if (!options.generation.package.empty()) prefix_ = options.generation.package + '/';
  stages_ =
      toolchain::compile(options.input, options.passes, options.generation, sources_, diagnostics);
}

std::string Compilation::explanation() const {
  if (program().complete) return passes::explain(program(), stages_.findings);
  return "The schedules depend on what this model leaves to other files; explain its scenario.\n";
}

}  // namespace simc::driver
