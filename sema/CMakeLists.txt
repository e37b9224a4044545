simc_library(sema
  SOURCES advice.cpp aggregates.cpp analyse.cpp builtins.cpp calls.cpp constants.cpp context.cpp
          conversions.cpp creations.cpp defaults.cpp enums.cpp expressions.cpp functions.cpp
          items.cpp loader.cpp name_index.cpp names.cpp references.cpp scopes.cpp searches.cpp
          sets.cpp signatures.cpp spaces.cpp statements.cpp tables.cpp variables.cpp widths.cpp
  USES simc_data simc_ir simc_parser)
