if(TARGET simc)
  simc_test(examples SOURCES answers_test.cpp bench_test.cpp railroad_test.cpp)
endif()

# bench/run builds the baselines itself. This target puts them before clang-tidy and editors.
file(GLOB baselines ${PROJECT_SOURCE_DIR}/bench/cpp/*.cpp)
add_library(bench_baselines OBJECT EXCLUDE_FROM_ALL ${baselines})
