// This is `simc sweep`. One call runs a model under every combination of some settings, several
// times each, and leaves the estimates in a folder.

#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "study/observer.h"
#include "study/options.h"
#include "system/failure.h"

namespace simc::study {

struct SweepOptions {
  std::vector<std::string> varied;  // NAME=VALUES
  std::optional<std::int32_t> replications;
  std::optional<std::filesystem::path> rows;
  std::optional<std::string> cost;
  std::optional<std::string> effect;
  std::optional<std::string> willing;
};

// Begins, resumes or extends the study, and writes its results. The status tells whether runs
// failed. Whatever keeps it from writing results is thrown as a Failure.
Status carryOut(const Subject& subject, const StudyOptions& options, const SweepOptions& sweep,
                Observer& observer);

}  // namespace simc::study
