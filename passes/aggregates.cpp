// This file finds the code that can run at all, and compares the terms of the aggregates in it.

#include "passes/aggregates.h"

#include <algorithm>
#include <unordered_set>

#include "ir/queries.h"
#include "passes/effects.h"
#include "passes/faults.h"

namespace simc::passes {
namespace {

using ir::Aggregate;

// A count, a sum and a mean of one term all come from one total.
struct SameTotal {
  bool operator()(const Aggregate* left, const Aggregate* right) const {
    if (left->type != right->type) return false;
    if (left->term == nullptr || right->term == nullptr) return left->term == right->term;
    return sameMeaning(*left->term, *right->term);
  }
};

struct HashOfTotal {
  std::size_t operator()(const Aggregate* it) const {
    return it->type->number + (it->term != nullptr ? hashOfMeaning(*it->term) : 0);
  }
};

// Whether another object's turn could change the term: through one of those variables, or through
// what a reference leads to.
bool isUnsteady(const ir::Expr* term, const VariableSet& variables) {
  Facts facts;
  facts.gather(term);
  return facts.meeting || std::ranges::any_of(facts.reads, [&](const Facts::Access& read) {
           return read.variable->isShared() && variables.contains(read.variable);
         });
}

}  // namespace

void planAggregates(Work& work) {
  const std::vector<bool> runs = work.graph.canRun(work.program);
  std::vector<bool> used(work.program.aggregates.size());
  for (CallGraph::Unit unit = 0; unit < work.graph.size(); ++unit) {
    if (!runs[unit]) continue;
    for (const Aggregate* each : work.graph.facts(unit).aggregates) used[each->number] = true;
  }

  const VariableSet changing = footprintOf(work.graph, work.graph.iterates()).writes;
  std::unordered_set<const Aggregate*, HashOfTotal, SameTotal> measured;
  for (const Aggregate* each : work.program.aggregates) {
    work.findings.aggregates.push_back({used[each->number] ? *measured.insert(each).first : nullptr,
                                        each->term != nullptr && canFault(*each->term),
                                        !isUnsteady(each->term, changing)});
  }
}

}  // namespace simc::passes
