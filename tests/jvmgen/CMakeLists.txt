simc_test(jvmgen
  SOURCES assembler_test.cpp instructions_test.cpp translation_test.cpp
  USES simc_compiled)
