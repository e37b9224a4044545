simc_test(sema
  SOURCES diagnostic_kinds_test.cpp imports_test.cpp parts_test.cpp tables_test.cpp
  USES simc_compiled)
