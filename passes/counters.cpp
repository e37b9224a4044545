// This file first finds the types that run in order anyway, and then sees what the others do with
// each variable in which they count.

#include "passes/counters.h"

#include <algorithm>

#include "ir/queries.h"

namespace simc::passes {
namespace {

using namespace ir;
using Unit = CallGraph::Unit;

bool hasCall(const Expr* expr) {
  return std::holds_alternative<Call>(expr->node) ||
         std::ranges::any_of(operandsOf(*expr), hasCall);
}

void noteCountingFunctions(Work& work) {
  std::vector<CallGraph::Seed> seeds;
  for (Unit unit = 0; unit < work.graph.size(); ++unit) {
    for (const auto& [variable, span, through] : work.graph.facts(unit).counts) {
      if (work.findings.counters.contains(variable)) seeds.push_back({unit, span});
    }
  }
  const auto counts = work.graph.trailsTo(seeds);
  for (auto& [function, effects] : work.findings.effects) {
    effects.counts = counts[work.graph.unitOf(function)].found;
  }
}

}  // namespace

const Arithmetic* asCounting(const Assign& assign) {
  const auto* target = std::get_if<Read>(&assign.target->node);
  const auto* sum = std::get_if<Arithmetic>(&assign.value->node);
  if (target == nullptr || !target->variable->isShared() || sum == nullptr) return nullptr;
  // Whether a checked sum overflows depends on the order.
  const bool counts = assign.value->type == kInt && !assign.value->checked &&
                      (sum->op == ArithmeticOp::Add || sum->op == ArithmeticOp::Subtract) &&
                      std::holds_alternative<Current>(sum->left->node) && !hasCall(sum->right);
  return counts ? sum : nullptr;
}

// A count is one read and one write.
VariableSet besidesCounting(const std::vector<Facts::Access>& accesses, const Facts& facts) {
  std::unordered_map<const Variable*, int> surplus;
  for (const Facts::Access& each : facts.counts) --surplus[each.variable];
  VariableSet others;
  for (const Facts::Access& each : accesses) {
    if (each.variable->isShared() && ++surplus[each.variable] > 0) others.insert(each.variable);
  }
  return others;
}

void findCounters(Work& work) {
  if (!work.options.optimise || work.program.types.empty()) return;
  const CallGraph& graph = work.graph;
  std::vector<CallGraph::Seed> otherWrites;
  for (Unit unit = 0; unit < graph.size(); ++unit) {
    const Facts& facts = graph.facts(unit);
    if (!besidesCounting(facts.writes, facts).empty()) otherWrites.push_back({unit, {}});
  }
  const auto isOrdered = graph.trailsTo(otherWrites);
  std::vector<Unit> unordered = graph.iterates();
  std::erase_if(unordered, [&](Unit unit) { return isOrdered[unit].found; });

  const std::vector<bool> reached = graph.reachableFrom(unordered);
  VariableSet counted;
  VariableSet seen = work.findings.referenced;
  for (Unit unit = 0; unit < graph.size(); ++unit) {
    if (!reached[unit]) continue;
    const Facts& facts = graph.facts(unit);
    for (const Facts::Access& each : facts.counts) counted.insert(each.variable);
    seen.merge(besidesCounting(facts.reads, facts));
  }
  auto& counters = work.findings.counters;
  for (const Definition* each : work.program.shared) {
    if (counted.contains(each->variable) && !seen.contains(each->variable)) {
      counters.emplace(each->variable, counters.size());
    }
  }
  noteCountingFunctions(work);
}

}  // namespace simc::passes
