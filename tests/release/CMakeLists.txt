simc_test(release SOURCES release_test.cpp USES simc_batch)
