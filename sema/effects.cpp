#include "sema/effects.h"

#include <algorithm>
#include <unordered_map>

#include "support/text.h"

namespace simc::sema {

using namespace checked;
using Unit = CallGraph::Unit;

void recordEffects(const CallGraph& graph, Program& program) {
  const std::vector<bool> cyclic = graph.onCycle();
  std::vector<CallGraph::Seed> contextUsers;
  for (Unit unit = 0; unit < graph.size(); ++unit) {
    const Facts& it = graph.facts(unit);
    if (cyclic[unit] || it.draw || it.birth || it.death || it.stop || it.aggregate) {
      contextUsers.push_back({unit, {}});
    }
  }
  const auto usesContext = graph.trailsTo(contextUsers);
  const auto draws = graph.trailsTo(&Facts::draw);
  const auto creates = graph.trailsTo(&Facts::birth);
  const auto dies = graph.trailsTo(&Facts::death);

  std::vector<Unit> iterates;
  std::vector<Unit> initialisers;
  for (const ObjectType* type : program.types) iterates.push_back(graph.unitOf(type->iterate));
  for (const Definition* shared : program.shared) initialisers.push_back(graph.unitOf(shared));
  const std::vector<bool> hot = graph.reachableFrom(iterates);
  const std::vector<bool> early = graph.reachableFrom(initialisers);

  for (Function* function : allFunctions(program)) {
    const Unit unit = graph.unitOf(function);
    function->effects = {draws[unit].found, creates[unit].found, dies[unit].found,
                         usesContext[unit].found};
    function->recursive = cyclic[unit];
    function->hot = hot[unit];
    function->early = early[unit];
  }
}

void warnOfEarlyReads(const CallGraph& graph, const Program& program, Diagnostics& diagnostics) {
  // Units are numbered in the order in which the definitions run.
  std::unordered_map<const Variable*, Unit> setUpBy;
  for (const Definition* shared : program.shared) {
    if (shared->initialiser != nullptr || shared->variable->type.isArray()) {
      setUpBy[shared->variable] = graph.unitOf(shared);
    }
  }
  std::vector<CallGraph::Seed> reads;
  for (Unit unit = 0; unit < graph.size(); ++unit) {
    for (const auto& [variable, span] : graph.facts(unit).reads) {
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
    Diagnostic& report = diagnostics.report(
        Problem::EarlyRead, trail.start,
        concat(inQuotes(shared->variable->name), " is initialised before ", inQuotes(read.name),
               read.type.isArray() ? ", so that array does not exist yet"
                                   : ", and so sees only its starting value"));
    if (trail.seed.unit != unit) report.note(trail.seed.span, "it is read here");
    report.note(read.span, "it is initialised here");
  }
}

}  // namespace simc::sema
