simc_library(ast SOURCES builtins.cpp checked.cpp operators.cpp syntax.cpp types.cpp USES simc_support)
