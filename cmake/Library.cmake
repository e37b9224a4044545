# The folders' CMakeLists.txt files define their libraries with these functions.

# simc_precompile(NAME HEADERS header... [USES target...]) precompiles the headers for the targets
# that are defined after it, in this folder and below. They must all have this folder's options.
function(simc_precompile name)
  cmake_parse_arguments(ARG "" "" "HEADERS;USES" ${ARGN})
  if(CMAKE_CXX_COMPILER_LAUNCHER MATCHES ccache)
    return()  # it does not store what is compiled with such headers
  endif()
  file(CONFIGURE OUTPUT ${name}_headers.cc CONTENT "")
  add_library(simc_${name}_headers STATIC ${CMAKE_CURRENT_BINARY_DIR}/${name}_headers.cc)
  set_target_properties(simc_${name}_headers PROPERTIES UNITY_BUILD OFF)
  target_precompile_headers(simc_${name}_headers PRIVATE ${ARG_HEADERS})
  target_link_libraries(simc_${name}_headers PUBLIC ${ARG_USES})
  set(precompiled_headers simc_${name}_headers PARENT_SCOPE)
endfunction()

# simc_use_precompiled(TARGET) gives TARGET the headers of the latest simc_precompile.
function(simc_use_precompiled target)
  if(precompiled_headers)
    target_precompile_headers(${target} REUSE_FROM ${precompiled_headers})
    target_link_libraries(${target} PRIVATE ${precompiled_headers})
  endif()
endfunction()

# simc_library(NAME SOURCES file... [USES target...]) defines the static library simc_NAME.
function(simc_library name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_library(simc_${name} STATIC ${ARG_SOURCES})
  target_include_directories(simc_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(simc_${name} PUBLIC ${ARG_USES})
  simc_use_precompiled(simc_${name})
endfunction()

# simc_embed(TARGET FUNCTION name (FILES file... | FOLDER dir) [DEPENDS file...]) adds to TARGET
# the definition of `std::span<const simc::EmbeddedFile> name()`. FILES are known by their base
# names; a FOLDER is listed at build time, and its files are known by their paths within it.
function(simc_embed target)
  cmake_parse_arguments(ARG "" "FUNCTION;FOLDER" "FILES;DEPENDS" ${ARGN})
  string(MAKE_C_IDENTIFIER ${ARG_FUNCTION} stem)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${stem}.cc)
  set(script ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=${output} -DFUNCTION=${ARG_FUNCTION} -DFOLDER=${ARG_FOLDER}
            "-DFILES=${ARG_FILES}" -P ${script}
    DEPENDS ${script} ${ARG_FILES} ${ARG_DEPENDS}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    VERBATIM)
  target_sources(${target} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
