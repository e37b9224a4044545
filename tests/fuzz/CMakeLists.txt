option(SIMC_FUZZ "Build the fuzzer; tests/fuzz/run sets this and the flags that it needs" OFF)

simc_library(fuzz_target SOURCES data_target.cpp target.cpp outline.cpp valid_mutations.cpp
  USES simc_data simc_languages simc_jvmgen)
simc_test(fuzz SOURCES replay_test.cpp mutation_test.cpp USES simc_fuzz_target)

if(SIMC_FUZZ)
  add_executable(fuzzer entry.cpp blind_mutations.cpp)
  target_link_libraries(fuzzer PRIVATE simc_fuzz_target -fsanitize=fuzzer)
  add_executable(data_fuzzer data_entry.cpp data_target.cpp)
  target_link_libraries(data_fuzzer PRIVATE simc_data -fsanitize=fuzzer)
endif()
