simc_test(data SOURCES layout_test.cpp cells_test.cpp USES simc_data)
