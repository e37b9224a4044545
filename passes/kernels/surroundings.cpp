// This file answers from the call graph and the earlier passes' findings.

#include "passes/kernels/surroundings.h"

#include <algorithm>
#include <cmath>

#include "ir/queries.h"

namespace simc::passes {

using namespace ir;

Surroundings::Surroundings(const Work& work)
    : work_(work), unsettled_(writtenAfterInitialisers(work.graph, work.program)) {
  for (const Definition* each : work.program.shared) shared_[each->variable] = each;
}

// Unlike footprintOf, this takes time in proportion to what it finds, not to the whole program.
std::optional<Reach> Surroundings::reachOf(const Facts& code) const {
  constexpr std::size_t kMostFunctions = 256;
  Reach reach;
  std::unordered_set<const Function*> seen;
  for (std::vector<const Facts*> waiting{&code}; !waiting.empty();) {
    const Facts& facts = *waiting.back();
    waiting.pop_back();
    for (const Facts::Access& read : facts.reads) reach.footprint.reads.insert(read.variable);
    for (const Facts::Access& write : facts.writes) reach.footprint.writes.insert(write.variable);
    reach.draws = reach.draws || facts.draw;
    reach.requests = reach.requests || facts.birth || facts.death;
    for (const Facts::CallSite& call : facts.calls) {
      if (!seen.insert(call.function).second) continue;
      if (seen.size() > kMostFunctions) return std::nullopt;
      waiting.push_back(&work_.graph.facts(work_.graph.unitOf(call.function)));
    }
  }
  return reach;
}

std::optional<Reach> Surroundings::reachOf(const Function& function) const {
  return reachOf(work_.graph.facts(work_.graph.unitOf(&function)));
}

Varies Surroundings::variationOf(const Variable& variable) const {
  if (!variable.isShared()) return variable.type.isArray() ? Varies::Always : Varies::ByObject;
  return unsettled_.contains(&variable) ? Varies::ByIteration : Varies::Never;
}

bool Surroundings::isInMemory(const Variable& variable) const {
  return !variable.isShared() &&
         (variable.type.isArray() || work_.findings.referenced.contains(&variable));
}

// An index error names an array as the function at hand calls it, so those that borrow one stay.
bool Surroundings::canInline(const Function& function) const {
  return !work_.findings.callers.at(&function).itself && !function.blamesCaller &&
         std::ranges::none_of(function.parameters, &Variable::isBorrowed);
}

std::vector<const Variable*> Surroundings::countersAmong(const VariableSet& variables) const {
  const auto& numbers = work_.findings.counters;
  std::vector<const Variable*> counters(variables.begin(), variables.end());
  std::erase_if(counters, [&](const Variable* it) { return !numbers.contains(it); });
  std::ranges::sort(counters, {}, [&](const Variable* it) { return numbers.at(it); });
  return counters;
}

std::optional<Value> Surroundings::constantValue(const Variable& variable) const {
  if (!variable.isShared() || !variable.isConst || variable.type.isArray()) return std::nullopt;
  const Expr* initialiser = shared_.at(&variable)->initialiser;
  const auto value = initialiser != nullptr ? literalValue(*initialiser) : std::nullopt;
  // As a literal, -0.0 would be taken for 0.0.
  return value && variable.type.isReal() && std::signbit(toDouble(*value)) && toDouble(*value) == 0
             ? std::nullopt
             : value;
}

std::optional<Value> Surroundings::constantLength(const Variable& array) const {
  return array.isShared() ? literalValue(*shared_.at(&array)->sizes.front()) : std::nullopt;
}

}  // namespace simc::passes
