# This folder has the table of languages, and a library for each front end but Siml's.
find_package(BISON 3.8 REQUIRED)

# simc_language(NAME file...) defines the library simc_NAME from those files and from the folder's
# scanner.re and grammar.y. The settings that common/bison.h relies on are given here, once.
function(simc_language name)
  add_custom_command(
    OUTPUT scanner.cc
    COMMAND ${RE2C_EXECUTABLE} -W -Werror --no-generation-date --input-encoding utf8
            -I ${PROJECT_SOURCE_DIR}
            -o scanner.cc ${CMAKE_CURRENT_SOURCE_DIR}/scanner.re
    DEPENDS scanner.re ${PROJECT_SOURCE_DIR}/languages/common/rules.re
    VERBATIM)
  add_custom_command(
    OUTPUT grammar.cc grammar.hh
    COMMAND ${BISON_EXECUTABLE} -Wall -Werror --language=c++ --locations
            -Dapi.parser.class={Parser} -Dapi.location.type={simc::languages::Extent}
            -Dapi.value.type=variant -Dapi.value.automove -Dapi.token.constructor -Dapi.token.raw
            -Dparse.error=custom -Dparse.lac=full
            --header=grammar.hh -o grammar.cc ${CMAKE_CURRENT_SOURCE_DIR}/grammar.y
    DEPENDS grammar.y
    VERBATIM)
  simc_library(${name} SOURCES ${ARGN} scanner.cc grammar.cc USES simc_language_common)
  target_include_directories(simc_${name} PRIVATE ${PROJECT_BINARY_DIR})
  set_source_files_properties(scanner.cc grammar.cc PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  target_link_libraries(simc_languages PRIVATE simc_${name})
endfunction()

simc_library(languages SOURCES front_ends.cpp USES simc_sema)
add_subdirectory(common)
add_subdirectory(awl)
add_subdirectory(while)
add_subdirectory(proc)
add_subdirectory(splad)
