// Workers make the runs that a design has and the store lacks, and append them to journals. Those
// on this machine are defined in local_pool.cpp, and those on a cluster in slurm_workers.cpp.

#pragma once

#include <memory>

#include "study/observer.h"
#include "study/options.h"
#include "study/runs/design.h"
#include "study/runs/folder.h"
#include "study/runs/run_store.h"
#include "system/process.h"

namespace simc::study {

constexpr const char* kHowToResume =
    "the finished runs are kept; the same command resumes the study";

// What workers are given to work with.
struct Workplace {
  const Subject& subject;
  const StudyOptions& options;
  const Conditions& conditions;
  const StudyFolder& folder;
  RunStore& store;
  Observer& observer;
  system::Command java;
  system::Command jasmin;

  // Replaces the classes in the study's folder, which no worker may be using.
  void prepareClasses() const;
};

class Workers {
 public:
  virtual ~Workers() = default;

  // Makes the unsettled runs, and leaves a record of every run in the store or throws.
  virtual void make(const Design& design) = 0;
};

std::unique_ptr<Workers> localWorkers(Workplace place);
std::unique_ptr<Workers> clusterWorkers(Workplace place);

// Throws Failure unless a study in this folder could be submitted from here.
void requireCluster(const std::filesystem::path& folder);
// Throws Failure if a Slurm job, whose simc has gone, is still at work in the folder.
void requireNoClusterJob(const StudyFolder& folder);

}  // namespace simc::study
