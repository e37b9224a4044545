# This library cuts Siml text into tokens. re2c generates its matching code from scanner.re.
find_program(RE2C_EXECUTABLE re2c REQUIRED)
add_custom_command(
  OUTPUT rules.cc
  COMMAND ${RE2C_EXECUTABLE} -W -Werror --no-generation-date
          -o rules.cc ${CMAKE_CURRENT_SOURCE_DIR}/scanner.re
  DEPENDS scanner.re
  VERBATIM)

simc_library(lexer SOURCES lexer.cpp scanner.cpp rules.cc USES simc_support)
set_source_files_properties(rules.cc PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
