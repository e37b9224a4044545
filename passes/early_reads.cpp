// This file follows each initialiser to the variable that it reads whose definition runs latest.

#include "passes/early_reads.h"

#include <algorithm>
#include <unordered_map>

#include "support/text.h"

namespace simc::passes {

using namespace ir;

void warnOfEarlyReads(Work& work) {
  using Unit = CallGraph::Unit;
  const Program& program = work.program;
  const CallGraph& graph = work.graph;

  // Units are numbered in the order in which the definitions run.
  std::unordered_map<const Variable*, Unit> setUpBy;
  for (const Definition* shared : program.shared) {
    if (shared->initialiser != nullptr || shared->variable->type.isArray() ||
        shared->variable->type.isSpace()) {
      setUpBy[shared->variable] = graph.unitOf(shared);
    }
  }
  std::vector<CallGraph::Seed> reads;
  for (Unit unit = 0; unit < graph.size(); ++unit) {
    for (const auto& [variable, span, through] : graph.facts(unit).reads) {
      if (setUpBy.contains(variable)) reads.push_back({unit, span, variable});
    }
  }
  std::stable_sort(reads.begin(), reads.end(), [&](const auto& left, const auto& right) {
    return setUpBy[left.variable] > setUpBy[right.variable];
  });

  const auto latestRead = graph.trailsTo(reads);
  for (const Definition* shared : program.shared) {
    const Unit unit = graph.unitOf(shared);
    const CallGraph::Trail& trail = latestRead[unit];
    if (!trail || setUpBy[trail.seed.variable] < unit) continue;
    const Variable& read = *trail.seed.variable;
    Diagnostic& report = work.diagnostics.report(
        Problem::EarlyRead, trail.start,
        concat(inQuotes(shared->variable->name), " is initialised before ", inQuotes(read.name),
               read.type.isArray()   ? ", so that array does not exist yet"
               : read.type.isSpace() ? ", so that does not exist yet"
                                     : ", and so sees only its starting value"));
    if (trail.seed.unit != unit) report.note(trail.seed.span, "it is read here");
    report.note(read.span, "it is initialised here");
  }
}

}  // namespace simc::passes
