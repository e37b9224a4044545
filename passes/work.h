// This is what the pipeline hands from one pass to the next.

#pragma once

#include "ir/program.h"
#include "passes/call_graph.h"
#include "passes/findings.h"
#include "passes/pipeline.h"
#include "support/diagnostics.h"

namespace simc::passes {

struct Work {
  ir::Program& program;
  const Options& options;
  Diagnostics& diagnostics;
  CallGraph graph{};
  Findings findings{};
};

}  // namespace simc::passes
