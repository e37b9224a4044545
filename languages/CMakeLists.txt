simc_library(languages SOURCES front_ends.cpp USES simc_sema)
