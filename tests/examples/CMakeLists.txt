simc_test(examples
  SOURCES answers_test.cpp bench_test.cpp networks_test.cpp peers_test.cpp railroad_test.cpp)

# bench/run builds the baselines itself. This target puts them before clang-tidy and editors.
file(GLOB baselines ${PROJECT_SOURCE_DIR}/bench/cpp/*.cpp)
add_library(bench_baselines OBJECT EXCLUDE_FROM_ALL ${baselines})
set_target_properties(bench_baselines PROPERTIES UNITY_BUILD OFF)
