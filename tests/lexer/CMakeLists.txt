simc_test(lexer SOURCES lexer_test.cpp USES simc_lexer)
