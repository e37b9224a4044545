simc_library(toolchain
  SOURCES compile.cpp compiled_model.cpp jasmin.cpp java.cpp output_folder.cpp results_channel.cpp
  USES simc_jvmgen simc_languages simc_runtime simc_system)
