simc_test(awl
  SOURCES agreement_test.cpp generator.cpp interpreter.cpp limits_test.cpp match_test.cpp text.cpp
  USES simc_trials)
