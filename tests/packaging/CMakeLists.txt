simc_test(packaging SOURCES editors_test.cpp install_test.cpp scripts_test.cpp)
