simc_test(sema
  SOURCES diagnostic_kinds_test.cpp effects_test.cpp imports_test.cpp
  USES simc_compiled)
