simc_library(jvmgen
  SOURCES aggregates.cpp branch_free.cpp builtins.cpp class_names.cpp code.cpp counters.cpp
          creations.cpp data_files.cpp definitions.cpp dispatch.cpp draws.cpp expressions.cpp
          frame.cpp functions.cpp generate.cpp jasmin.cpp jasmin_text.cpp kernels.cpp layout.cpp
          linkage.cpp member.cpp packing.cpp pages.cpp peephole.cpp places.cpp probes.cpp
          queries.cpp references.cpp representation.cpp rows.cpp runtime.cpp scenario_class.cpp
          schema.cpp sequence.cpp sets.cpp shelf.cpp spaces.cpp statements.cpp turns.cpp
          type_class.cpp unit.cpp upkeep.cpp
  USES simc_passes)
