# This script writes the bytes of files as C++ string literals. simc_embed() in Library.cmake runs
# it at build time.
if(FOLDER)
  file(GLOB_RECURSE FILES ${FOLDER}/*)
endif()

set(entries "")
foreach(path IN LISTS FILES)
  if(FOLDER)
    file(RELATIVE_PATH name ${FOLDER} ${path})
  else()
    get_filename_component(name ${path} NAME)
  endif()
  file(READ ${path} hex HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  string(APPEND entries "      {\"${name}\", \"${escaped}\"sv},\n")
endforeach()

string(REGEX MATCH "^(.*)::([^:]*)$" unused ${FUNCTION})
file(WRITE ${OUTPUT} "#include \"support/embedded.h\"
namespace ${CMAKE_MATCH_1} {
std::span<const EmbeddedFile> ${CMAKE_MATCH_2}() {
  using namespace std::string_view_literals;
  static constexpr EmbeddedFile files[] = {
${entries}  };
  return files;
}
}
")
