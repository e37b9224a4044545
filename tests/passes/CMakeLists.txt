simc_test(passes
  SOURCES aggregates_test.cpp effects_test.cpp kernels_test.cpp meetings_test.cpp
          schedules_test.cpp storage_test.cpp
  USES simc_compiled)
