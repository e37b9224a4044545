simc_test(make SOURCES makefile_test.cpp names_test.cpp tools_test.cpp)
