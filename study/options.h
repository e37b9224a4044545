// Every kind of study is asked for with these. The options that only one kind has are in its own
// header: sweep/sweep.h, sensitivity/sensitivity.h or calibration/calibrate.h.

#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "ir/program.h"
#include "toolchain/compiled_model.h"

namespace simc::study {

// What the user asked for, not yet checked against the model.
struct StudyOptions {
  std::int32_t iterations = 0;
  std::int32_t every = 1;
  std::optional<std::int64_t> seed = 1;  // nothing for `random`
  std::vector<std::string> settings;     // NAME=VALUE
  std::filesystem::path folder;
  std::optional<std::int32_t> jobs;
  bool slurm = false;
  std::vector<std::string> sbatchOptions;
};

// The model that is studied.
struct Subject {
  const ir::Program& program;
  toolchain::CompiledModel compiled;
  // The paths as the user gave them, for the commands that repeat failed runs.
  std::filesystem::path scenario;
  std::vector<std::filesystem::path> importFolders;
};

}  // namespace simc::study
