find_package(nlohmann_json 3.9 REQUIRED)

simc_library(study
  SOURCES decimal.cpp digest.cpp estimates.cpp journal.cpp manifest.cpp plan.cpp results.cpp
          run_store.cpp settings.cpp shell.cpp slurm.cpp statistics.cpp
  USES simc_ast simc_report simc_support)
target_link_libraries(simc_study PRIVATE nlohmann_json::nlohmann_json)
