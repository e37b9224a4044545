# This library is what the front ends beside it would otherwise each repeat.
simc_library(language_common
  SOURCES brackets.cpp checker.cpp scanner.cpp splitting.cpp syntax_errors.cpp tokens.cpp
  USES simc_ir)
