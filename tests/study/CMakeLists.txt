simc_test(study
  SOURCES calibration_test.cpp economics_test.cpp estimates_test.cpp format_test.cpp
          journal_test.cpp mock_cluster_test.cpp namesakes_test.cpp outcomes_test.cpp plan_test.cpp
          resume_test.cpp sensitivity_test.cpp slurm_test.cpp sweep_test.cpp
  USES simc_study)
