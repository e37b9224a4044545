simc_library(toolchain
  SOURCES compiled_model.cpp jasmin.cpp java.cpp output_folder.cpp results_channel.cpp
  USES simc_jvmgen simc_runtime simc_system)
