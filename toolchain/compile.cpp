// This file hands each stage's result to the next.

#include "toolchain/compile.h"

#include "languages/front_ends.h"

namespace simc::toolchain {

Stages compile(const Input& input, const passes::Options& forPasses,
               const jvmgen::Options& forBackEnd, Sources& sources, Diagnostics& diagnostics) {
  Stages made{languages::translate(input, sources, diagnostics)};
  if (!made.program.complete) return made;
  made.findings = passes::run(made.program, forPasses, diagnostics);
  if (diagnostics.failed()) return made;

  made.reachedBackEnd = true;
  made.output = jvmgen::generate(made.program, made.findings, forBackEnd, diagnostics);
  // The back end knows of further obstacles to columns, which an explanation should name.
  for (const ir::ObjectType* type : made.program.types) {
    made.findings.types[type->number].columnObstacle = made.output.columnObstacles[type->number];
  }
  return made;
}

}  // namespace simc::toolchain
