simc_library(ast SOURCES syntax.cpp USES simc_ir)
