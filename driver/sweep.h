#pragma once

#include "driver/compilation.h"
#include "driver/failure.h"
#include "driver/options.h"
#include "driver/process.h"
#include "driver/study_folder.h"
#include "study/plan.h"
#include "study/run_store.h"

namespace simc::driver {

// A study under way: what its steps share.
struct Sweep {
  const SweepRequest& request;
  const Compilation& compilation;
  const study::Plan& plan;
  const StudyFolder& folder;
  study::RunStore& store;
  Command java;
  Command jasmin;

  // Replaces the classes in the study's folder, which no worker may be using.
  void prepareClasses() const;
};

constexpr const char* kHowToResume =
    "the finished runs are kept; the same command resumes the study";

// Both make the unsettled runs, and leave a record of every run in the store or throw.
void runOnThisMachine(const Sweep& sweep);
void runOnCluster(const Sweep& sweep);

// Throws Failure unless a study in this folder could be submitted from here.
void requireCluster(const std::filesystem::path& folder);
// Throws Failure if a Slurm job, whose simc has gone, is still at work in the folder.
void requireNoClusterJob(const StudyFolder& folder);

struct Published {
  study::Manifest::Results results;
  Status status = Status::Done;
};

// Writes the result files, and tells the user of the runs that failed.
Published publishResults(const Sweep& sweep);

}  // namespace simc::driver
