find_package(nlohmann_json 3.9 REQUIRED)
find_package(Threads REQUIRED)
find_path(SIMC_HTTPLIB_HEADERS httplib.h DOC "The folder of cpp-httplib's header")
if(NOT SIMC_HTTPLIB_HEADERS)
  message(FATAL_ERROR "cpp-httplib is missing: install libcpp-httplib-dev")
endif()

simc_library(explore
  SOURCES connection.cpp controls.cpp exchange.cpp guard.cpp messages.cpp runner.cpp server.cpp
          session.cpp slider.cpp watched_files.cpp worker.cpp
  USES simc_study)
target_include_directories(simc_explore SYSTEM PRIVATE ${SIMC_HTTPLIB_HEADERS})
target_link_libraries(simc_explore PRIVATE nlohmann_json::nlohmann_json Threads::Threads)

# Upstream, cpp-httplib is only a header. Debian makes a library of it, and the layout of its
# classes then depends on the macros that it was built with, which its pkg-config file lists.
find_library(SIMC_HTTPLIB cpp-httplib DOC "cpp-httplib, where it is a compiled library")
if(SIMC_HTTPLIB)
  get_filename_component(folder ${SIMC_HTTPLIB} DIRECTORY)
  file(READ ${folder}/pkgconfig/cpp-httplib.pc description)
  string(REGEX MATCHALL "CPPHTTPLIB_[A-Z_]+" macros "${description}")
  target_compile_definitions(simc_explore PRIVATE ${macros})
  target_link_libraries(simc_explore PRIVATE ${SIMC_HTTPLIB})
endif()
