simc_library(sema
  SOURCES aggregates.cpp analyse.cpp builtins.cpp call_graph.cpp calls.cpp constants.cpp
          context.cpp conversions.cpp creations.cpp effects.cpp expressions.cpp facts.cpp functions.cpp
          items.cpp loader.cpp names.cpp returns.cpp schedules.cpp scopes.cpp signatures.cpp
          statements.cpp variables.cpp
  USES simc_ast simc_data simc_parser)
