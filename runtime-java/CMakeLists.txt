file(GLOB_RECURSE sources CONFIGURE_DEPENDS simrt/*.java)
set(SIMC_RUNTIME_CLASSES ${CMAKE_CURRENT_BINARY_DIR}/classes CACHE INTERNAL "")
set(stamp ${CMAKE_CURRENT_BINARY_DIR}/classes.stamp)

# Concatenation by invokedynamic would add tens of milliseconds to every start.
set(flags --release 11 -encoding UTF-8 -Xlint:all -XDstringConcat=inline)
# Java 11 to 16 need strictfp, though later compilers call it needless even when they target those.
if(Java_VERSION_MAJOR GREATER_EQUAL 17)
  list(APPEND flags -Xlint:-strictfp)
endif()
if(SIMC_WERROR)
  list(APPEND flags -Werror)
endif()

add_custom_command(
  OUTPUT ${stamp}
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${SIMC_RUNTIME_CLASSES}
  COMMAND ${Java_JAVAC_EXECUTABLE} ${flags} -d ${SIMC_RUNTIME_CLASSES} ${sources}
  COMMAND ${CMAKE_COMMAND} -E touch ${stamp}
  DEPENDS ${sources}
  COMMENT "Compiling the Java runtime"
  VERBATIM)

simc_library(runtime SOURCES classes.h USES simc_support)
simc_embed(simc_runtime
  FUNCTION simc::runtime::classes FOLDER ${SIMC_RUNTIME_CLASSES} DEPENDS ${stamp})
