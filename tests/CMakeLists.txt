# This file builds the harness that the suites share. Each folder here with a CMakeLists.txt is a
# suite.
find_package(GTest REQUIRED)
include(GoogleTest)

# Tests mostly wait for simc or a JVM, so optimising them would cost more time than it saves.
add_compile_options(-O0)
# Only they get precompiled headers, with which GCC 12 has crashed when it optimises.
set(standard_headers
  <algorithm> <array> <charconv> <cmath> <deque> <filesystem> <functional> <map> <memory>
  <optional> <set> <span> <string> <unordered_map> <unordered_set> <variant> <vector>)
simc_precompile(test HEADERS ${standard_headers} <fstream> <random> <gmock/gmock.h>
  USES GTest::gmock GTest::gtest)

simc_library(harness SOURCES harness/workspace.cpp USES simc_support GTest::gmock GTest::gtest)
simc_library(compiled SOURCES harness/compiled.cpp USES simc_jvmgen simc_languages)
target_compile_definitions(simc_harness PRIVATE
  SIMC_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  SIMC_BINARY_DIR="${PROJECT_BINARY_DIR}"
  SIMC_RUNTIME_CLASSES="${SIMC_RUNTIME_CLASSES}")

set(run_mains ${CMAKE_CURRENT_BINARY_DIR}/run-mains)
add_custom_command(
  OUTPUT ${run_mains}/RunMains.class
  COMMAND ${Java_JAVAC_EXECUTABLE} --release 11 -Xlint:all -Werror -d ${run_mains}
          ${CMAKE_CURRENT_SOURCE_DIR}/harness/RunMains.java
  DEPENDS harness/RunMains.java
  VERBATIM)
simc_library(batch SOURCES harness/batch.cpp ${run_mains}/RunMains.class USES simc_harness)
target_compile_definitions(simc_batch PRIVATE SIMC_RUN_MAINS="${run_mains}")

# simc_test(NAME SOURCES file... [USES target...]) defines NAME_test, whose tests have label NAME.
# Its sources are compiled as one, since each would spend most of its time on GoogleTest's headers.
function(simc_test name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_executable(${name}_test ${ARG_SOURCES})
  set_target_properties(${name}_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  simc_use_precompiled(${name}_test)
  target_link_libraries(${name}_test PRIVATE ${ARG_USES} simc_harness GTest::gtest_main)
  add_dependencies(${name}_test simc)
  gtest_discover_tests(${name}_test DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
    PROPERTIES LABELS ${name} TIMEOUT 600)
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite IN LISTS suites)
  get_filename_component(folder ${suite} DIRECTORY)
  add_subdirectory(${folder})
endforeach()

# The oracle's evaluator runs whole programs, and is the one part that needs to be quick.
target_compile_options(simc_semantics PRIVATE -O1)
set_target_properties(simc_semantics PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
