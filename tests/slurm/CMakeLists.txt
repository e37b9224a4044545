simc_test(slurm SOURCES cluster_test.cpp)
