simc_library(passes
  SOURCES aggregates.cpp call_graph.cpp early_reads.cpp effects.cpp explain.cpp facts.cpp faults.cpp
          float_totals.cpp pipeline.cpp remarks.cpp schedules.cpp storage.cpp strict.cpp
  USES simc_ir)
