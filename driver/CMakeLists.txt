find_package(Threads REQUIRED)

simc_library(driver
  SOURCES arguments.cpp compilation.cpp compile.cpp console.cpp depfile.cpp explore.cpp help.cpp
          lsp.cpp options.cpp progress.cpp run.cpp run_commands.cpp study.cpp study_options.cpp
  USES simc_explore simc_languages simc_lsp simc_study Boost::program_options)

add_executable(simc main.cpp)
target_link_libraries(simc PRIVATE simc_driver Threads::Threads)
set_target_properties(simc PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
