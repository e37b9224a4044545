simc_language(splad front_end.cpp lowering.cpp runtime_checks.cpp)
