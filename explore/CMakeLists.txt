add_library(simc_explore INTERFACE)
