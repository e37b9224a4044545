foreach(part semantics generator compare)
  file(GLOB sources CONFIGURE_DEPENDS ${part}/*.cpp)
  simc_library(${part} SOURCES ${sources} USES simc_passes)
  set_target_properties(simc_${part} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endforeach()
# This part mostly waits for the JVM.
target_compile_options(simc_compare PRIVATE -O0)

set(runner ${CMAKE_CURRENT_BINARY_DIR}/runner)
add_custom_command(
  OUTPUT ${runner}/Runner.class
  COMMAND ${Java_JAVAC_EXECUTABLE} --release 11 -Xlint:all -cp ${SIMC_RUNTIME_CLASSES} -d ${runner}
          ${CMAKE_CURRENT_SOURCE_DIR}/compare/Runner.java
  DEPENDS compare/Runner.java
  VERBATIM)
add_custom_target(oracle_runner DEPENDS ${runner}/Runner.class)
add_dependencies(oracle_runner simc_runtime)
add_dependencies(simc_compare oracle_runner)
target_compile_definitions(simc_compare PRIVATE SIMC_ORACLE_RUNNER="${runner}")
target_link_libraries(simc_compare PUBLIC
  simc_generator simc_semantics simc_sema simc_jvmgen simc_harness)

add_executable(oracle main.cpp)
target_compile_options(oracle PRIVATE -O0)
target_link_libraries(oracle PRIVATE simc_compare)

simc_test(oracle SOURCES agreement_test.cpp evaluator_test.cpp USES simc_compare)
