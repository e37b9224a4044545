simc_library(trials SOURCES trials.cpp USES simc_compare simc_compiled)
target_compile_options(simc_trials PRIVATE -O0)
