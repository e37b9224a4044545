simc_language(proc front_end.cpp lowering.cpp)
