set(classes ${CMAKE_CURRENT_BINARY_DIR}/classes)
add_custom_command(
  OUTPUT ${classes}/Probe.class
  COMMAND ${Java_JAVAC_EXECUTABLE} --release 11 -Xlint:all -cp ${SIMC_RUNTIME_CLASSES}
          -d ${classes} ${CMAKE_CURRENT_SOURCE_DIR}/Probe.java
  DEPENDS Probe.java simc_runtime
  VERBATIM)

simc_test(numerics SOURCES
  decimal_test.cpp distributions_test.cpp maths_test.cpp streams_test.cpp thresholds_test.cpp
  ${classes}/Probe.class)
