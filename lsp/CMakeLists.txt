find_package(nlohmann_json 3.9 REQUIRED)

simc_library(lsp
  SOURCES completion.cpp descriptions.cpp documents.cpp frames.cpp hover.cpp meanings.cpp
          messages.cpp outline.cpp positions.cpp problems.cpp project.cpp queries.cpp references.cpp
          rename.cpp server.cpp session.cpp tokens.cpp uris.cpp vocabulary.cpp wire.cpp
          workspace.cpp
  USES simc_toolchain)
target_link_libraries(simc_lsp PRIVATE nlohmann_json::nlohmann_json)
