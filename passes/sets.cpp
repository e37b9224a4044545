// This file finds the first effect of a condition or a term, and follows calls to show it.

#include "passes/sets.h"

#include <algorithm>
#include <utility>

#include "passes/meetings.h"
#include "support/text.h"

namespace simc::passes {
namespace {

using namespace ir;

// Reports a condition or a term that draws or changes something, itself or through its calls.
class Purity {
 public:
  explicit Purity(Work& work) : work_(work) {
    std::vector<CallGraph::Seed> seeds;
    for (CallGraph::Unit unit = 0; unit < work.graph.size(); ++unit) {
      const Facts& facts = work.graph.facts(unit);
      if (const auto effect = effectOf(facts)) seeds.push_back({unit, effect->span});
      for (const Facts::Access& write : facts.writes) written_.insert(write.variable);
    }
    trails_ = work.graph.trailsTo(seeds);
  }

  void check(const Expr* expr) const {
    Facts facts;
    facts.gather(expr);
    if (const auto effect = effectOf(facts)) return void(report(*effect));
    for (const auto& [parameter, lent] : facts.loans) {
      if (written_.contains(parameter)) return void(report(writing(lent)));
    }
    for (const Facts::CallSite& call : facts.calls) {
      const CallGraph::Trail& trail = trails_[work_.graph.unitOf(call.function)];
      const auto effect = trail ? effectOf(work_.graph.facts(trail.seed.unit)) : std::nullopt;
      if (!effect) continue;
      return void(report({call.span, effect->reason}).note(effect->span, "it does so here"));
    }
  }

 private:
  static Obstacle writing(const Facts::Access& write) {
    return {write.span, concat("writes ", inQuotes(write.variable->name))};
  }

  // A write through a parameter is also listed where the variable is passed.
  static std::optional<Obstacle> effectOf(const Facts& facts) {
    if (!facts.changes.empty())
      return Obstacle{facts.changes[0]->span, describeChange(*facts.changes[0])};
    if (facts.draw) return Obstacle{facts.draw, "draws"};
    for (const Facts::Access& write : facts.writes) {
      if (write.variable->storage != Storage::Parameter) return writing(write);
    }
    if (facts.birth) return Obstacle{facts.birth, "creates objects"};
    if (facts.death) return Obstacle{facts.death, "lets an object die"};
    if (facts.stop) return Obstacle{facts.stop, "stops the run"};
    return std::nullopt;
  }

  Diagnostic& report(const Obstacle& effect) const {
    return work_.diagnostics
        .report(Problem::EffectInSet, effect.span,
                concat("a set's condition and a query's term may not draw or write, but this ",
                       effect.reason))
        .hint("do that before the query, or in the body of a 'for'");
  }

  Work& work_;
  std::vector<CallGraph::Trail> trails_;
  VariableSet written_;
};

}  // namespace

void checkSets(Work& work) {
  if (std::ranges::none_of(work.findings.types, &TypePlan::met)) return;
  const Purity purity(work);
  for (CallGraph::Unit unit = 0; unit < work.graph.size(); ++unit) {
    for (const Facts::SetUse& use : work.graph.facts(unit).sets) {
      purity.check(use.set->condition);
      if (use.query != nullptr) purity.check(use.query->term);
    }
  }
}

}  // namespace simc::passes
