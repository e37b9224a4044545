simc_library(ir
  SOURCES builder.cpp builtins.cpp data.cpp flow.cpp operators.cpp parts.cpp printer.cpp queries.cpp
          rules.cpp spaces.cpp types.cpp verifier.cpp
  USES simc_support)
