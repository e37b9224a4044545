// This file is the list of passes. Each may use the findings of those above it.

#include "passes/pipeline.h"

#include <stdexcept>

#include "ir/verifier.h"
#include "passes/aggregates.h"
#include "passes/counters.h"
#include "passes/early_reads.h"
#include "passes/effects.h"
#include "passes/float_totals.h"
#include "passes/kernels/kernels.h"
#include "passes/keys.h"
#include "passes/long_functions.h"
#include "passes/meetings.h"
#include "passes/scans.h"
#include "passes/schedules.h"
#include "passes/sets.h"
#include "passes/simultaneous.h"
#include "passes/storage.h"
#include "passes/strict.h"
#include "support/text.h"

namespace simc::passes {
namespace {

struct Pass {
  std::string_view name;
  void (*run)(Work& work);
};

constexpr auto kPasses = std::to_array<Pass>({
    {"strict checks", addStrictChecks},
    {"call graph", [](Work& work) { work.graph = CallGraph(work.program); }},
    {"effects", findEffects},
    {"callers", findCallers},
    {"references", findReferenced},
    {"early reads", warnOfEarlyReads},
    {"met types", findMetTypes},
    {"sets", checkSets},
    {"keys", findKeys},
    {"scans", adviseOnScans},
    {"simultaneous turns", proveSimultaneousTurns},
    {"float totals", adviseOnFloatTotals},
    {"long functions", splitLongFunctions},
    {"aggregates", planAggregates},
    {"counters", findCounters},
    {"schedules", chooseSchedules},
    {"storage", chooseStorage},
    {"kernels",
     [](Work& work) {
       if (work.options.kernels) makeKernels(work);
     }},
});

void verifyAfter(std::string_view step, const ir::Program& program, const Options& options) {
  if (const auto broken = options.verify ? ir::verify(program) : std::nullopt) {
    throw std::logic_error(concat("after ", step, ": ", *broken));
  }
}

}  // namespace

Findings run(ir::Program& program, const Options& options, Diagnostics& diagnostics) {
  verifyAfter("the front end", program, options);
  Work work{program, options, diagnostics};
  work.findings.traceable = options.traceable;
  for (const Pass& pass : kPasses) {
    pass.run(work);
    verifyAfter(concat("the pass ", inQuotes(pass.name)), program, options);
  }
  return std::move(work.findings);
}

}  // namespace simc::passes
