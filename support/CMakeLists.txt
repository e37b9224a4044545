simc_library(support
  SOURCES diagnostics.cpp encoding.cpp files.cpp render.cpp source.cpp text.cpp
  USES Boost::headers)
