simc_language(while front_end.cpp)
