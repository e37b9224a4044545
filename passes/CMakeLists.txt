simc_library(passes
  SOURCES aggregates.cpp call_graph.cpp counters.cpp early_reads.cpp effects.cpp explain.cpp
          facts.cpp faults.cpp float_totals.cpp long_functions.cpp meetings.cpp pieces.cpp
          keys.cpp pipeline.cpp remarks.cpp scans.cpp schedules.cpp sets.cpp simultaneous.cpp
          storage.cpp strict.cpp
          weights.cpp kernels/dead_code.cpp kernels/derived_fields.cpp kernels/folding.cpp
          kernels/gains.cpp kernels/kernels.cpp kernels/placement.cpp kernels/recorder.cpp
          kernels/rewriting.cpp kernels/simplify.cpp kernels/stages.cpp kernels/surroundings.cpp
          kernels/tables.cpp kernels/trace_draws.cpp kernels/trace_expressions.cpp
          kernels/trace_state.cpp kernels/trace_statements.cpp kernels/values.cpp
  USES simc_ir)
