// This file is the compiler from end to end: a front end, the passes, and the back end.

#include "driver/compilation.h"

#include "driver/console.h"
#include "ir/printer.h"
#include "languages/front_ends.h"
#include "passes/explain.h"
#include "passes/remarks.h"
#include "system/failure.h"

namespace simc::driver {

Compilation::Compilation(const ModelOptions& options) {
  Diagnostics diagnostics(options.warnings);
  compile(options, diagnostics);
  console::show(diagnostics);
  if (options.dumpIr) {
    console::result(program_.complete ? passes::printWithFindings(program_, findings_)
                                      : ir::print(program_));
  }
  if (diagnostics.failed()) throw Failure(Status::Model);
}

Compilation::Compilation(const ModelOptions& options, Diagnostics& diagnostics) {
  compile(options, diagnostics);
}

void Compilation::compile(const ModelOptions& options, Diagnostics& diagnostics) {
  if (!options.generation.package.empty()) prefix_ = options.generation.package + '/';
  program_ = languages::translate(options.input, sources_, diagnostics);
  if (program_.complete) findings_ = passes::run(program_, options.passes, diagnostics);
  if (program_.complete && !diagnostics.failed()) {
    output_ = jvmgen::generate(program_, findings_, options.generation, diagnostics);
    for (const ir::ObjectType* type : program_.types) {
      findings_.types[type->number].columnObstacle = output_.columnObstacles[type->number];
    }
  }
}

std::string Compilation::explanation() const {
  if (program_.complete) return passes::explain(program_, findings_);
  return "The schedules depend on what this model leaves to other files; explain its scenario.\n";
}

}  // namespace simc::driver
