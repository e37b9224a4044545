// This file words each schedule, each storage and each obstacle.

#include "passes/explain.h"

#include <algorithm>

#include "passes/storage.h"
#include "support/render.h"
#include "support/text.h"

namespace simc::passes {
namespace {

std::string_view describe(Schedule schedule) {
  switch (schedule) {
    case Schedule::Ordered: return "ordered (one object at a time, on one thread)";
    case Schedule::Parallel: return "parallel (on all threads, one iteration at a time)";
    case Schedule::Independent:
      return "independent (on all threads; for a summary, many iterations at a time)";
  }
  return "";
}

std::string_view describe(Gain gain) {
  switch (gain) {
    case Gain::Hoisting: return "what is the same for all objects is worked out ahead of them";
    case Gain::DerivedFields: return "what no iteration changes is worked out once for each object";
    case Gain::Tables: return "what depends only on enums and bools is looked up";
    case Gain::Thresholds: return "chances are compared as whole numbers";
    case Gain::Selections: return "short branches are replaced with arithmetic";
    case Gain::Deferral: return "births, deaths and errors are dealt with after the loop";
    case Gain::Stages: return "draws or real arithmetic have loops of their own, to be vectorised";
  }
  return "";
}

std::string obstacleLine(std::string_view lead, const Obstacle& obstacle) {
  const Span at = obstacle.span;
  const std::string place = at ? concat(at.file->path(), ':', at.line(), ": ") : "";
  return concat("  ", printable(concat(place, lead, ": ", obstacle.reason)), '\n');
}

std::string storageLine(const ir::ObjectType& type, const Findings& findings) {
  const std::optional<Obstacle>& obstacle = findings.planOf(type).columnObstacle;
  if (obstacle) return obstacleLine("stored as objects, not in columns", *obstacle);
  const bool arrays = std::ranges::any_of(type.fields, [&](const ir::Definition* field) {
    return field->variable->type.isArray() && findings.columns.at(field->variable) != Column::None;
  });
  return concat("  stored in columns: ", bytesPerRow(type, findings), " bytes an object",
                arrays ? ", and its arrays\n" : "\n");
}

std::string kernelLines(const ir::ObjectType& type, const TypePlan& plan) {
  if (plan.columnObstacle) return "";
  if (type.kernel == nullptr) {
    return plan.kernelObstacle ? obstacleLine("not optimised", *plan.kernelObstacle) : "";
  }
  std::string text =
      plan.kernelObstacle ? "  optimised\n" : "  optimised, with no branch on an object\n";
  for (const Gain gain : plan.gains) text += concat("    ", describe(gain), '\n');
  return plan.kernelObstacle ? text + obstacleLine("branches", *plan.kernelObstacle) : text;
}

}  // namespace

std::string explain(const ir::ObjectType& type, const Findings& findings) {
  const TypePlan& plan = findings.planOf(type);
  const bool together = type.turns == ir::Turns::Simultaneous;
  std::string text = concat(
      type.name, ": ",
      together ? "simultaneous (all at once, on all threads)" : describe(plan.schedule), '\n');
  if (plan.scheduleObstacle) {
    const bool ordered = plan.schedule == Schedule::Ordered;
    text += obstacleLine(ordered ? "not parallel" : "not independent", *plan.scheduleObstacle);
  }
  if (plan.constructionObstacle) {
    text += obstacleLine("constructed in order", *plan.constructionObstacle);
  }
  return text + storageLine(type, findings) + kernelLines(type, plan);
}

std::string explain(const ir::Program& program, const Findings& findings) {
  if (program.iterate != nullptr) return "The program has no objects, and runs on one thread.\n";
  std::string text;
  for (const ir::ObjectType* type : program.types) text += explain(*type, findings);
  return text;
}

}  // namespace simc::passes
