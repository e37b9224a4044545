// This is `simc sensitivity`. It tells how much of each outcome's variance is due to each input,
// and how much to the model's own chance.

#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "study/observer.h"
#include "study/options.h"
#include "system/failure.h"

namespace simc::study {

struct SensitivityOptions {
  std::vector<std::string> ranges;  // NAME=LOW:HIGH[:log]
  std::vector<std::string> outcomes;
  std::int32_t samples = 0;
};

// Begins, resumes or extends the study, and writes its results. The status tells whether runs
// failed. Whatever keeps it from writing results is thrown as a Failure.
Status carryOut(const Subject& subject, const StudyOptions& options,
                const SensitivityOptions& sensitivity, Observer& observer);

}  // namespace simc::study
