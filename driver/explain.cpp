#include "driver/explain.h"

#include "support/render.h"
#include "support/text.h"

namespace simc::driver {
namespace {

using checked::Schedule;

std::string_view describe(Schedule schedule) {
  switch (schedule) {
    case Schedule::Ordered: return "ordered (one object at a time, on one thread)";
    case Schedule::Parallel: return "parallel (on all threads, one iteration at a time)";
    case Schedule::Independent:
      return "independent (on all threads; for a summary, many iterations at a time)";
  }
  return "";
}

std::string obstacleLine(std::string_view lead, const checked::Obstacle& obstacle) {
  const Span at = obstacle.span;
  const std::string place = at ? concat(at.file->path(), ':', at.line(), ": ") : "";
  return concat("  ", printable(concat(place, lead, ": ", obstacle.reason)), '\n');
}

}  // namespace

std::string explainSchedules(const checked::Program& program) {
  std::string text;
  for (const checked::ObjectType* type : program.types) {
    text += concat(type->name, ": ", describe(type->schedule), '\n');
    if (const auto& obstacle = type->scheduleObstacle) {
      const bool ordered = type->schedule == Schedule::Ordered;
      text += obstacleLine(ordered ? "not parallel" : "not independent", *obstacle);
    }
    if (const auto& obstacle = type->constructionObstacle) {
      text += obstacleLine("constructed in order", *obstacle);
    }
  }
  return text;
}

}  // namespace simc::driver
