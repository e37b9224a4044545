// This is the interface of the folder. One call runs a model under every combination of some
// settings, several times each, and leaves the estimates in a folder.

#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "ir/program.h"
#include "study/observer.h"
#include "system/failure.h"
#include "toolchain/compiled_model.h"

namespace simc::study {

// What the user asked for, not yet checked against the model.
struct SweepOptions {
  std::int32_t iterations = 0;
  std::int32_t every = 1;
  std::optional<std::int64_t> seed = 1;  // nothing for `random`
  std::vector<std::string> settings;     // NAME=VALUE
  std::vector<std::string> varied;       // NAME=VALUES
  std::int32_t replications = 0;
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

// Begins, resumes or extends the study, and writes its results. The status tells whether runs
// failed. Whatever keeps it from writing results is thrown as a Failure.
Status sweep(const Subject& subject, const SweepOptions& options, Observer& observer);

}  // namespace simc::study
