simc_test(models SOURCES expectations.cpp models_test.cpp)
