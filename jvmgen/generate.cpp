// This file generates all classes as lists of instructions, fits them to the JVM's limits, and
// prints them.

#include "jvmgen/generate.h"

#include "jvmgen/aggregates.h"
#include "jvmgen/creations.h"
#include "jvmgen/jasmin.h"
#include "jvmgen/packing.h"
#include "jvmgen/scenario_class.h"
#include "jvmgen/schema.h"
#include "jvmgen/type_class.h"

namespace simc::jvmgen {

Output generate(const ir::Program& program, const passes::Findings& findings,
                const Options& options, Diagnostics& diagnostics) {
  Unit unit(program, findings, options, diagnostics);
  Makers makers(unit);
  unit.makers = &makers;

  generateScenario(unit);
  generateCreations(unit);
  for (const ir::ObjectType* type : program.types) generateType(unit, *type);
  makers.finish();
  generateAggregates(unit);
  generateSchema(unit);
  if (!diagnostics.failed()) packClasses(unit);
  if (diagnostics.failed()) return {};

  Output output{{}, std::move(unit.data)};
  for (ClassFile& file : unit.classes) {
    output.assembly.push_back(
        {file.name.substr(unit.linkage.prefix().size()) + ".j", toJasmin(file)});
    file.methods.clear();
  }
  return output;
}

}  // namespace simc::jvmgen
