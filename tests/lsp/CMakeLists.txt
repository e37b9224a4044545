find_package(nlohmann_json 3.9 REQUIRED)
simc_test(lsp
  SOURCES documents_test.cpp editor.cpp examples_test.cpp names_test.cpp neovim_test.cpp
          problems_test.cpp protocol_test.cpp rename_test.cpp vocabulary_test.cpp vscode_test.cpp
  USES simc_lsp nlohmann_json::nlohmann_json)
