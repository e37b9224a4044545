find_package(Threads REQUIRED)

simc_library(driver
  SOURCES arguments.cpp compilation.cpp compile.cpp console.cpp depfile.cpp descriptor.cpp
          explain.cpp help.cpp interrupt.cpp options.cpp output_folder.cpp pending_file.cpp
          process.cpp progress.cpp run.cpp study_folder.cpp sweep.cpp sweep_local.cpp
          sweep_results.cpp sweep_slurm.cpp tools.cpp
  USES simc_jvmgen simc_runtime simc_sema simc_study Boost::program_options)
target_compile_definitions(simc_driver PRIVATE SIMC_VERSION="${PROJECT_VERSION}")

add_executable(simc main.cpp)
target_link_libraries(simc PRIVATE simc_driver Threads::Threads)
set_target_properties(simc PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
