simc_test(trace SOURCES commands_test.cpp generated_test.cpp lines_test.cpp replay.cpp
  USES simc_batch simc_compare)
