// This is `simc lsp`.

#include "driver/commands.h"

namespace simc::driver {

Status perform(const LspRequest& /*request*/) {
  throw Failure(Status::Usage, "this command is not built yet");
}

}  // namespace simc::driver
