simc_test(ir SOURCES printer_test.cpp verifier_test.cpp USES simc_compiled)
