simc_test(parser SOURCES parser_test.cpp USES simc_parser)
