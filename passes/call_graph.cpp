// This file builds the call graph and searches it, forwards and backwards.

#include "passes/call_graph.h"

#include <utility>

#include "ir/queries.h"

namespace simc::passes {

using namespace ir;

CallGraph::CallGraph(const Program& program) {
  for (const Function* function : allFunctions(program)) add(function).gather(function->body);
  for (const Definition* shared : program.shared) add(shared).gather(*shared);
  for (const ObjectType* type : program.types) {
    Facts& construction = add(type);
    for (const Definition* field : type->fields) construction.gather(*field);
    if (type->constructor != nullptr) {
      construction.calls.push_back({type->constructor, type->constructor->span});
    }
  }
  facts_.emplace_back();
  for (const Creation* creation : program.creations) {
    facts_[topLevel()].gather(creation->count);
    facts_[constructionOf(creation->type)].gatherArguments(*creation);
  }

  for (const TopLevelCall& call : program.calls) facts_[topLevel()].gather(call.statement);
  for (const Function* iterate : allIterates(program)) iterates_.push_back(unitOf(iterate));

  callers_.resize(size());
  for (Unit unit = 0; unit < size(); ++unit) {
    for (const auto& call : facts_[unit].calls) {
      callers_[unitOf(call.function)].push_back({unit, call.span});
    }
  }
  followLoans();
  findCycles();
}

Facts& CallGraph::add(const void* owner) {
  units_[owner] = facts_.size();
  return facts_.emplace_back();
}

// Whoever lends a variable to a parameter that is written has written that variable.
void CallGraph::followLoans() {
  std::unordered_map<const Variable*, std::vector<std::pair<Unit, Facts::Access>>> lenders;
  std::vector<const Variable*> written;
  for (Unit unit = 0; unit < size(); ++unit) {
    for (const auto& [parameter, lent] : facts_[unit].loans) {
      const bool ownLocal =
          lent.variable->storage == Storage::Local ||
          (lent.variable->storage == Storage::Parameter && !lent.variable->isBorrowed());
      if (!ownLocal) lenders[parameter].emplace_back(unit, lent);
    }
    for (const auto& write : facts_[unit].writes) written.push_back(write.variable);
  }
  while (!written.empty()) {
    const auto loans = lenders.extract(written.back());
    written.pop_back();
    if (loans.empty()) continue;
    for (const auto& [unit, lent] : loans.mapped()) {
      facts_[unit].writes.push_back(lent);
      written.push_back(lent.variable);
    }
  }
}

std::vector<bool> CallGraph::reachableFrom(std::vector<Unit> roots) const {
  std::vector<bool> reached(size());
  while (!roots.empty()) {
    const Unit unit = roots.back();
    roots.pop_back();
    if (reached[unit]) continue;
    reached[unit] = true;
    for (const auto& call : facts_[unit].calls) roots.push_back(unitOf(call.function));
  }
  return reached;
}

std::vector<bool> CallGraph::canRun(const Program& program) const {
  std::vector<Unit> pending{topLevel()};
  const auto create = [&](const ObjectType* type) {
    pending.insert(pending.end(), {constructionOf(type), unitOf(type->iterate)});
  };
  for (const Definition* shared : program.shared) pending.push_back(unitOf(shared));
  for (const Creation* creation : program.creations) create(creation->type);
  if (program.iterate != nullptr) pending.push_back(unitOf(program.iterate));

  std::vector<bool> runs(size());
  while (!pending.empty()) {
    const Unit unit = pending.back();
    pending.pop_back();
    if (runs[unit]) continue;
    runs[unit] = true;
    for (const auto& call : facts_[unit].calls) pending.push_back(unitOf(call.function));
    for (const auto& birth : facts_[unit].births) create(birth.type);
  }
  return runs;
}

// Kosaraju's algorithm: in reverse order of finishing, whoever reaches a unit and has no
// component yet is in that unit's.
void CallGraph::findCycles() {
  std::vector<Unit> finished;
  std::vector<std::size_t> callsFollowed(size());
  std::vector<bool> seen(size());
  for (Unit root = 0; root < size(); ++root) {
    if (seen[root]) continue;
    seen[root] = true;
    for (std::vector<Unit> path{root}; !path.empty();) {
      const Unit unit = path.back();
      if (callsFollowed[unit] == facts_[unit].calls.size()) {
        finished.push_back(unit);
        path.pop_back();
        continue;
      }
      const Unit callee = unitOf(facts_[unit].calls[callsFollowed[unit]++].function);
      if (!seen[callee]) path.push_back(callee);
      seen[callee] = true;
    }
  }

  std::vector<Seed> seeds;
  for (; !finished.empty(); finished.pop_back()) seeds.push_back({finished.back(), {}});
  const std::vector<Trail> component = trailsTo(seeds);
  onCycle_.resize(size());
  for (Unit unit = 0; unit < size(); ++unit) {
    for (const Caller& caller : callers_[unit]) {
      if (component[caller.unit].seed.unit == component[unit].seed.unit) onCycle_[unit] = true;
    }
  }
}

std::vector<CallGraph::Trail> CallGraph::trailsTo(const std::vector<Seed>& seeds) const {
  std::vector<Trail> trails(size());
  std::vector<Caller> pending;
  for (const Seed& seed : seeds) {
    for (pending.push_back({seed.unit, seed.span}); !pending.empty();) {
      const auto [unit, span] = pending.back();
      pending.pop_back();
      if (trails[unit]) continue;
      trails[unit] = {true, seed, span};
      pending.insert(pending.end(), callers_[unit].rbegin(), callers_[unit].rend());
    }
  }
  return trails;
}

std::vector<CallGraph::Trail> CallGraph::trailsTo(Span Facts::*deed) const {
  std::vector<Seed> seeds;
  for (Unit unit = 0; unit < size(); ++unit) {
    if (facts_[unit].*deed) seeds.push_back({unit, facts_[unit].*deed});
  }
  return trailsTo(seeds);
}

}  // namespace simc::passes
