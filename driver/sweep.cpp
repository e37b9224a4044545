#include "driver/commands.h"

namespace simc::driver {

Status perform(const SweepRequest&) {
  throw Failure(Status::Machine, "simc sweep is not built yet");
}

}  // namespace simc::driver
