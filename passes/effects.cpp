// This file spreads each unit's own facts over the call graph, to its callers or to its callees.

#include "passes/effects.h"

#include "ir/queries.h"

namespace simc::passes {

using namespace ir;

Footprint footprintOf(const CallGraph& graph, const std::vector<CallGraph::Unit>& units) {
  Footprint footprint;
  const std::vector<bool> reached = graph.reachableFrom(units);
  for (CallGraph::Unit unit = 0; unit < graph.size(); ++unit) {
    if (!reached[unit]) continue;
    for (const auto& read : graph.facts(unit).reads) footprint.reads.insert(read.variable);
    for (const auto& [variable, span, through] : graph.facts(unit).writes) {
      // A write through a parameter is also listed where the variable is passed.
      if (variable->storage != Storage::Parameter) footprint.writes.insert(variable);
    }
  }
  return footprint;
}

VariableSet writtenAfterInitialisers(const CallGraph& graph, const Program& program) {
  std::vector<CallGraph::Unit> later = graph.iterates();
  later.push_back(graph.topLevel());
  for (const ObjectType* type : program.types) later.push_back(graph.constructionOf(type));
  VariableSet written = footprintOf(graph, later).writes;
  std::erase_if(written, [](const Variable* each) { return !each->isShared(); });
  return written;
}

void findEffects(Work& work) {
  const CallGraph& graph = work.graph;
  std::vector<CallGraph::Seed> cycles;
  for (CallGraph::Unit unit = 0; unit < graph.size(); ++unit) {
    if (graph.isOnCycle(unit)) cycles.push_back({unit, {}});
  }
  const auto recurses = graph.trailsTo(cycles);
  const auto draws = graph.trailsTo(&Facts::draw);
  const auto creates = graph.trailsTo(&Facts::birth);
  const auto dies = graph.trailsTo(&Facts::death);
  const auto stops = graph.trailsTo(&Facts::stop);
  const auto aggregates = graph.trailsTo(&Facts::aggregate);
  const auto faults = graph.trailsTo(&Facts::fault);
  const auto meets = graph.trailsTo(&Facts::meeting);

  for (const Function* function : allFunctions(work.program)) {
    const CallGraph::Unit unit = graph.unitOf(function);
    work.findings.effects[function] = {.draws = draws[unit].found,
                                       .creates = creates[unit].found,
                                       .dies = dies[unit].found,
                                       .stops = stops[unit].found,
                                       .usesAggregates = aggregates[unit].found,
                                       .recurses = recurses[unit].found,
                                       .faults = faults[unit].found || recurses[unit].found,
                                       .meets = meets[unit].found};
  }
}

void findCallers(Work& work) {
  const CallGraph& graph = work.graph;
  std::vector<CallGraph::Unit> initialisers;
  for (const Definition* shared : work.program.shared) initialisers.push_back(graph.unitOf(shared));
  const std::vector<bool> fromIterate = graph.reachableFrom(graph.iterates());
  const std::vector<bool> fromInitialiser = graph.reachableFrom(initialisers);

  for (const Function* function : allFunctions(work.program)) {
    const CallGraph::Unit unit = graph.unitOf(function);
    work.findings.callers[function] = {.itself = graph.isOnCycle(unit),
                                       .iterate = fromIterate[unit],
                                       .initialiser = fromInitialiser[unit]};
  }
}

void findReferenced(Work& work) {
  for (CallGraph::Unit unit = 0; unit < work.graph.size(); ++unit) {
    for (const Facts::Loan& loan : work.graph.facts(unit).loans) {
      const Variable* lent = loan.lent.variable;
      if (!lent->type.isArray()) work.findings.referenced.insert(lent);
    }
  }
}

}  // namespace simc::passes
