// This file generates all classes as lists of instructions, fits them to the JVM's limits, and
// prints them.

#include "jvmgen/generate.h"

#include <utility>

#include "jvmgen/aggregates.h"
#include "jvmgen/counters.h"
#include "jvmgen/creations.h"
#include "jvmgen/jasmin.h"
#include "jvmgen/packing.h"
#include "jvmgen/pages.h"
#include "jvmgen/scenario_class.h"
#include "jvmgen/schema.h"
#include "jvmgen/turns.h"
#include "jvmgen/type_class.h"
#include "jvmgen/upkeep.h"

namespace simc::jvmgen {
namespace {

Output generateClasses(Unit&& unit) {
  Makers makers(unit);
  unit.makers = &makers;

  generateScenario(unit);
  generateCreations(unit);
  generatePages(unit);
  for (const ir::ObjectType* type : unit.program.types) generateType(unit, *type);
  makers.finish();
  generateAggregates(unit);
  generateCounters(unit);
  generateShuffledTurns(unit);
  generateUpkeep(unit);
  generateSchema(unit);
  findCrowdedPages(unit);
  if (!unit.diagnostics.failed()) packClasses(unit);
  if (unit.diagnostics.failed()) return {{}, {}, unit.columnObstacles};

  Output output{{}, std::move(unit.data), unit.columnObstacles};
  for (ClassFile& file : unit.classes) {
    output.assembly.push_back(
        {file.name.substr(unit.linkage.prefix().size()) + ".j", toJasmin(file)});
    file.methods.clear();
  }
  return output;
}

}  // namespace

Output generate(const ir::Program& program, const passes::Findings& findings,
                const Options& options, Diagnostics& diagnostics) {
  ColumnObstacles obstacles;
  const passes::Obstacle unoptimised{{}, "that is the translation of -O0"};
  for (const passes::TypePlan& plan : findings.types) {
    obstacles.push_back(options.optimise ? plan.columnObstacle : unoptimised);
  }
  // Only generating the code tells whether it outgrows a limit. If a type's does with columns, that
  // attempt and its diagnostics are dropped, and the next keeps the type's objects as objects.
  Diagnostics ofAttempt = diagnostics;
  Output output = generateClasses(Unit(program, findings, options, obstacles, ofAttempt));
  if (unobstructed(output.columnObstacles) == unobstructed(obstacles)) {
    diagnostics = std::move(ofAttempt);
    return output;
  }
  obstacles = std::exchange(output, {}).columnObstacles;
  return generateClasses(Unit(program, findings, options, obstacles, diagnostics));
}

}  // namespace simc::jvmgen
