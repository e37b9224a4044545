simc_library(trials SOURCES trials.cpp USES simc_compare simc_compiled)

simc_test(languages
  SOURCES commands_test.cpp proc_semantics.cpp proc_test.cpp sizes_test.cpp splad_semantics.cpp
          splad_test.cpp terms.cpp while_semantics.cpp while_test.cpp
  USES simc_trials)
