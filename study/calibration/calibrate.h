// This is `simc calibrate`. It finds which values of some inputs agree with what was observed, and
// gives them as a sample of their posterior distribution.

#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "study/observer.h"
#include "study/options.h"
#include "system/failure.h"

namespace simc::study {

struct CalibrationOptions {
  std::vector<std::string> ranges;  // NAME=LOW:HIGH[:log]
  std::filesystem::path targets;
  std::int32_t samples = 0;
};

// Begins or resumes the study, and writes its results. The status tells whether runs failed.
// Whatever keeps it from writing results is thrown as a Failure.
Status carryOut(const Subject& subject, const StudyOptions& options,
                const CalibrationOptions& calibration, Observer& observer);

}  // namespace simc::study
