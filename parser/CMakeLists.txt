# This library turns tokens into a syntax tree. Bison generates its parser from grammar.y.
find_package(BISON 3.8 REQUIRED)
bison_target(grammar grammar.y ${CMAKE_CURRENT_BINARY_DIR}/grammar.cc
  DEFINES_FILE ${CMAKE_CURRENT_BINARY_DIR}/grammar.hh COMPILE_FLAGS "-Wall -Werror")

simc_library(parser
  SOURCES brackets.cpp builder.cpp parse.cpp syntax_errors.cpp token_stream.cpp
          ${BISON_grammar_OUTPUTS}
  USES simc_ast simc_lexer)
target_include_directories(simc_parser PRIVATE ${PROJECT_BINARY_DIR})
set_source_files_properties(${BISON_grammar_OUTPUT_SOURCE} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
