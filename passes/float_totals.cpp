// This file finds the first addition to each shared float in the code that `iterate` can reach.

#include "passes/float_totals.h"

#include "support/text.h"

namespace simc::passes {

void adviseOnFloatTotals(Work& work) {
  const std::vector<bool> reached = work.graph.reachableFrom(work.graph.iterates());

  VariableSet told;
  for (CallGraph::Unit unit = 0; unit < work.graph.size(); ++unit) {
    if (!reached[unit]) continue;
    for (const auto& [variable, span, through] : work.graph.facts(unit).totals) {
      if (!variable->isShared() || variable->type.scalar() != ir::kFloat) continue;
      if (!told.insert(variable).second) continue;
      const std::string name = inQuotes(variable->name);
      work.diagnostics
          .report(Problem::FloatTotal, span,
                  concat(name,
                         " is a running total, which a float keeps to only seven digits; "
                         "make it a double"))
          .note(variable->span, "it is defined here");
    }
  }
}

}  // namespace simc::passes
