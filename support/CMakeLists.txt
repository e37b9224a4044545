# This library holds what every phase shares: source text, spans, diagnostics and small helpers.
simc_library(support
  SOURCES diagnostics.cpp encoding.cpp file_tree.cpp files.cpp render.cpp source.cpp text.cpp
  USES Boost::headers)
