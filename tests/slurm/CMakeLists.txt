if(TARGET simc)
  simc_test(slurm SOURCES cluster_test.cpp)
endif()
