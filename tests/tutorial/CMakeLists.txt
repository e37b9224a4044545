simc_test(tutorial SOURCES tutorial_test.cpp)
