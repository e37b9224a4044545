simc_test(study
  SOURCES estimates_test.cpp journal_test.cpp plan_test.cpp slurm_test.cpp
  USES simc_study)
if(TARGET simc)
  target_sources(study_test PRIVATE format_test.cpp resume_test.cpp sweep_test.cpp)
endif()
