foreach(part semantics generator compare)
  file(GLOB sources CONFIGURE_DEPENDS ${part}/*.cpp)
  simc_library(${part} SOURCES ${sources} USES simc_passes)
  set_target_properties(simc_${part} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endforeach()
# This part mostly waits for the JVM.
target_compile_options(simc_compare PRIVATE -O0)

set(classes ${CMAKE_CURRENT_BINARY_DIR}/classes)
set(java ${CMAKE_CURRENT_SOURCE_DIR}/compare/Runner.java
         ${CMAKE_CURRENT_SOURCE_DIR}/semantics/StrictMaths.java)
add_custom_command(
  OUTPUT ${classes}/Runner.class
  COMMAND ${Java_JAVAC_EXECUTABLE} --release 11 -Xlint:all -cp ${SIMC_RUNTIME_CLASSES} -d ${classes}
          ${java}
  DEPENDS ${java}
  VERBATIM)
add_custom_target(oracle_classes DEPENDS ${classes}/Runner.class)
add_dependencies(oracle_classes simc_runtime)
add_dependencies(simc_semantics oracle_classes)
target_compile_definitions(simc_semantics PUBLIC SIMC_ORACLE_CLASSES="${classes}")
target_link_libraries(simc_compare PUBLIC
  simc_generator simc_semantics simc_sema simc_jvmgen simc_harness)

add_executable(oracle main.cpp)
target_compile_options(oracle PRIVATE -O0)
target_link_libraries(oracle PRIVATE simc_compare)

simc_test(oracle SOURCES agreement_test.cpp evaluator_test.cpp widths_test.cpp USES simc_compare)
