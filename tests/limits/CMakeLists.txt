simc_test(limits SOURCES generated_test.cpp limits_test.cpp)
