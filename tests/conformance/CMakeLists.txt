simc_test(conformance SOURCES cases_test.cpp expectations.cpp expectations_test.cpp USES simc_batch)
