// This makes a sweep's result files from its runs, always in the plan's order, so the bytes do not
// depend on who made which run, or when.

#pragma once

#include <optional>

#include "study/runs/study.h"
#include "study/sweep/economics.h"
#include "study/sweep/plan.h"

namespace simc::study {

void writeSweepResults(Study& study, const Plan& plan, const std::optional<Economics>& economics,
                       Publication& results);

}  // namespace simc::study
