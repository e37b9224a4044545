find_package(Threads REQUIRED)

simc_library(driver
  SOURCES arguments.cpp compilation.cpp compile.cpp console.cpp depfile.cpp descriptor.cpp
          explain.cpp help.cpp interrupt.cpp options.cpp output_folder.cpp pending_file.cpp
          process.cpp run.cpp sweep.cpp tools.cpp
  USES simc_support Boost::program_options)
target_compile_definitions(simc_driver PRIVATE SIMC_VERSION="${PROJECT_VERSION}")

if(TARGET simc_sema AND TARGET simc_jvmgen AND TARGET simc_report)
  target_link_libraries(simc_driver PUBLIC simc_sema simc_jvmgen simc_report simc_runtime)
  add_executable(simc main.cpp)
  target_link_libraries(simc PRIVATE simc_driver Threads::Threads)
  set_target_properties(simc PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
