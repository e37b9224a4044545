// With --cost and --effect, each combination of a sweep is a strategy. This checks those options,
// and writes icer.csv and acceptability.csv with the arithmetic of cost_effectiveness.h.

#pragma once

#include <optional>
#include <string_view>

#include "report/decision_reports.h"
#include "study/inputs/outcome_names.h"
#include "study/runs/study.h"
#include "study/sweep/plan.h"
#include "study/sweep/sweep.h"

namespace simc::study {

constexpr std::string_view kIcerFile = "icer.csv";
constexpr std::string_view kAcceptabilityFile = "acceptability.csv";

struct Economics {
  Outcome cost;
  Outcome effect;
  Varied willing;
};

// Gives nothing if the user asked for no such analysis. Throws Refusal.
std::optional<Economics> economicsOf(const SweepOptions& sweep, const Plan& plan,
                                     const OutcomeNames& names);

// Gives what the report should show, unless no replication can be used.
std::optional<report::Decision> writeEconomics(Study& study, const Plan& plan,
                                               const Economics& economics, Publication& results);

}  // namespace simc::study
