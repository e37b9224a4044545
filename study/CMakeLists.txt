find_package(nlohmann_json 3.9 REQUIRED)

simc_library(study
  SOURCES decimal.cpp digest.cpp outcome.cpp settings.cpp sobol_points.cpp spilled_columns.cpp
          statistics.cpp
          inputs/csv_file.cpp inputs/outcome_names.cpp inputs/ranges.cpp
          runs/design.cpp runs/folder.cpp runs/journal.cpp runs/local_pool.cpp runs/local_worker.cpp
          runs/manifest.cpp runs/namesakes.cpp runs/own_files.cpp runs/publication.cpp
          runs/run_store.cpp runs/runs_table.cpp runs/slurm.cpp runs/slurm_client.cpp
          runs/slurm_workers.cpp runs/study.cpp
          sweep/cost_effectiveness.cpp sweep/economics.cpp sweep/estimates.cpp sweep/plan.cpp
          sweep/results.cpp sweep/rows.cpp sweep/running_totals.cpp sweep/sweep.cpp
          sensitivity/saltelli_design.cpp sensitivity/sensitivity.cpp sensitivity/sobol_indices.cpp
          calibration/calibrate.cpp calibration/checks.cpp calibration/cloud_shape.cpp
          calibration/fit.cpp calibration/mover.cpp calibration/sampler.cpp calibration/targets.cpp
  USES simc_data simc_ir simc_passes simc_report simc_toolchain)
target_link_libraries(simc_study PRIVATE nlohmann_json::nlohmann_json)
