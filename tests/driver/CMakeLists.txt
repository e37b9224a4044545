simc_test(driver
  SOURCES command_line_test.cpp compile_test.cpp depfile_test.cpp faults_test.cpp results_test.cpp
          run_test.cpp
  USES simc_driver)
