simc_test(engine SOURCES
  formats_test.cpp memory_test.cpp options_test.cpp packages_test.cpp pages_test.cpp schedules_test.cpp)
