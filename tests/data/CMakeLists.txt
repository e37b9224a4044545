simc_test(data SOURCES arrays_test.cpp cells_test.cpp layout_test.cpp USES simc_data)
