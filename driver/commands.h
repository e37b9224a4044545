#pragma once

#include "driver/failure.h"
#include "driver/options.h"

namespace simc::driver {

Status perform(const PrintRequest& request);
Status perform(const ModelHelpRequest& request);
Status perform(const CompileRequest& request);
Status perform(const RunRequest& request);
Status perform(const SweepRequest& request);

// What `--seed random` stands for. Tells the user, who may want to repeat it.
std::int64_t pickSeed();

}  // namespace simc::driver
