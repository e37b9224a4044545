simc_test(study
  SOURCES estimates_test.cpp format_test.cpp journal_test.cpp mock_cluster_test.cpp
          namesakes_test.cpp plan_test.cpp resume_test.cpp slurm_test.cpp sweep_test.cpp
  USES simc_study)
