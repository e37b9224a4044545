// This runs Slurm's commands for one study, and keeps track of which cluster its job is on. A job
// that simc overlooked would have its files replaced under it, so the answers must not depend on
// the user's defaults for squeue, nor on the options of a later command.

#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "study/runs/slurm.h"

namespace simc::study {

// Whatever Slurm refuses is thrown as a Failure.
class SlurmClient {
 public:
  // `work` is the study's working folder, which exists.
  SlurmClient(const std::filesystem::path& work, std::vector<std::string> sbatchOptions);

  static void requireInstalled();

  // This folder holds the script, the orders and the logs of the latest submission.
  static std::filesystem::path submissionIn(const std::filesystem::path& work) {
    return work / "slurm";
  }

  std::vector<slurm::Job> activeJobs();
  static void cancel(const std::vector<slurm::Job>& jobs);

  // Gives the most tasks that an array may have on every cluster that could be given it.
  std::int64_t largestArray();
  // Submits slurm/task.sh as an array, and gives the job's number.
  std::string submit(std::int64_t tasks);

 private:
  std::vector<slurm::Job> jobsOn(const std::string& cluster) const;
  void record(const slurm::Clusters& clusters);

  std::filesystem::path work_;
  std::vector<std::string> sbatchOptions_;
  slurm::Clusters named_;     // where this command would submit
  slurm::Clusters expected_;  // where a job may be, so that each of them must answer
  slurm::Clusters guessed_;   // where to look once, if the folder does not say
};

}  // namespace simc::study
