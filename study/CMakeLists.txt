find_package(nlohmann_json 3.9 REQUIRED)

simc_library(study
  SOURCES decimal.cpp digest.cpp estimates.cpp folder.cpp journal.cpp local_workers.cpp
          manifest.cpp namesakes.cpp plan.cpp publish.cpp results.cpp run_store.cpp settings.cpp
          slurm.cpp slurm_client.cpp slurm_workers.cpp statistics.cpp sweep.cpp
  USES simc_ir simc_report simc_toolchain)
target_link_libraries(simc_study PRIVATE nlohmann_json::nlohmann_json)
