// This looks at how the model's functions write each watched variable, and at how it moved.

#include "study/sweep/running_totals.h"

#include <algorithm>

#include "ir/queries.h"
#include "passes/facts.h"
#include "report/summary_reader.h"
#include "study/inputs/outcome_names.h"
#include "support/text.h"

namespace simc::study {

RunningTotals::RunningTotals(const ir::Program& program) {
  passes::Facts facts;
  for (const ir::Function* function : ir::allFunctions(program)) {
    const bool constructs = function->owner != nullptr && function->owner->constructor == function;
    if (!constructs) facts.gather(function->body);
  }
  for (const Watched& watched : watchedIn(program)) {
    const auto among = [&](const std::vector<passes::Facts::Access>& accesses) {
      return std::ranges::count(accesses, watched.definition->variable,
                                &passes::Facts::Access::variable);
    };
    if (among(facts.totals) > 0 && among(facts.totals) == among(facts.writes)) {
      onlyAddedTo_.insert(concat(watched.type, ',', watched.variable));
    }
  }
}

void RunningTotals::add(const RunFigures& run) {
  if (moves_.size() < run.courses.size()) moves_.resize(run.courses.size());
  for (std::size_t series = 0; series < run.courses.size(); ++series) {
    for (std::size_t i = 0; run.courses[series] && i < kStatistics.size(); ++i) {
      moves_[series][i].rose |= (*run.courses[series])[i].rose();
      moves_[series][i].fell |= (*run.courses[series])[i].fell();
    }
  }
}

bool RunningTotals::includes(const Row& row) const {
  const report::Estimate& estimate = row.estimate;
  const auto isOneWay = [](const Moves& moves) { return moves.rose != moves.fell; };
  return std::ranges::any_of(moves_[row.series], isOneWay) ||
         onlyAddedTo_.contains(concat(estimate.type, ',', report::baseName(estimate.variable)));
}

}  // namespace simc::study
