simc_library(system
  SOURCES descriptor.cpp interrupt.cpp pending_file.cpp process.cpp programs.cpp shell.cpp
          temporary_folder.cpp
  USES simc_support)
target_link_libraries(simc_system PRIVATE Boost::program_options)
target_compile_definitions(simc_system PUBLIC SIMC_VERSION="${PROJECT_VERSION}")
