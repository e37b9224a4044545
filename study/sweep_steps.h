// These are the steps that sweep.cpp calls. They are defined in local_workers.cpp,
// slurm_workers.cpp and publish.cpp.

#pragma once

#include "study/folder.h"
#include "study/plan.h"
#include "study/run_store.h"
#include "study/sweep.h"
#include "system/process.h"

namespace simc::study {

// What the steps of a study share.
struct Sweep {
  const Subject& subject;
  const SweepOptions& options;
  const Plan& plan;
  const StudyFolder& folder;
  RunStore& store;
  Observer& observer;
  system::Command java;
  system::Command jasmin;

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
  Manifest::Results results;
  Status status = Status::Done;
};

// Writes the result files, and tells the user of the runs that failed.
Published publishResults(const Sweep& sweep);

}  // namespace simc::study
