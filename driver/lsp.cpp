// This is `simc lsp`, which gives the language server the standard streams.

#include <unistd.h>

#include "driver/commands.h"
#include "lsp/server.h"

namespace simc::driver {

// The protocol asks for the status 1 if the editor has gone without shutting the server down.
Status perform(const LspRequest& request) {
  const bool orderly =
      lsp::serve(STDIN_FILENO, STDOUT_FILENO, {request.importFolders, request.warnings});
  return orderly ? Status::Done : Status::Model;
}

}  // namespace simc::driver
