// Each kind of request from the command line is carried out by one overload of `perform`, which
// main.cpp calls. It returns the exit status or throws Failure.

#pragma once

#include "driver/options.h"
#include "system/failure.h"

namespace simc::driver {

Status perform(const PrintRequest& request);
Status perform(const ModelHelpRequest& request);
Status perform(const CompileRequest& request);
Status perform(const RunRequest& request);
Status perform(const StudyRequest& request);
Status perform(const ExploreRequest& request);
Status perform(const LspRequest& request);

}  // namespace simc::driver
