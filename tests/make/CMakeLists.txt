simc_test(make SOURCES makefile_test.cpp)
