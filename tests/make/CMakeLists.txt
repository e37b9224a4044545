if(TARGET simc)
  simc_test(make SOURCES makefile_test.cpp)
endif()
