simc_library(sema
  SOURCES advice.cpp aggregates.cpp analyse.cpp builtins.cpp calls.cpp
          constants.cpp context.cpp
          conversions.cpp creations.cpp expressions.cpp functions.cpp items.cpp loader.cpp names.cpp
          scopes.cpp signatures.cpp statements.cpp variables.cpp widths.cpp
  USES simc_data simc_ir simc_parser)
