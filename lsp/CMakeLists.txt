add_library(simc_lsp INTERFACE)
