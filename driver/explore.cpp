// This is `simc explore`.

#include "driver/commands.h"

namespace simc::driver {

Status perform(const ExploreRequest& /*request*/) {
  throw Failure(Status::Usage, "this command is not built yet");
}

}  // namespace simc::driver
