// These functions make the text that is given to Slurm, and read its answers. They start no
// program, so they can be tested without a cluster.

#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace simc::study::slurm {

// The most tasks that one array may have, from the output of `scontrol show config`. It is 0 if
// the cluster allows no arrays.
std::int64_t largestArray(std::string_view configuration);

// How many of `runs` go to one of `tasks`, counted from 0, if they are shared out evenly.
std::int64_t shareOf(std::int64_t task, std::int64_t tasks, std::int64_t runs);

// The batch script. It starts in the study's working folder, and has a simrt.StudyWorker make the
// runs in slurm/TASK.orders.
std::string taskScript(const std::vector<std::string>& java, const std::string& mainClass);

// For --output. Slurm expands `%` in the whole path, even the part that is the working folder.
std::string logPattern(std::string_view folder);

// Names of clusters. The empty name stands for the cluster that this machine belongs to.
using Clusters = std::set<std::string>;

// Gives the clusters among which sbatch will choose, if it has these options. `fromEnvironment` is
// the list, separated by commas, that counts when they name none.
Clusters clustersNamed(const std::vector<std::string>& sbatchOptions,
                       std::string_view fromEnvironment);

// A line of the queue: one task of an array, or all those that wait for the same reason.
struct Job {
  std::string cluster;
  std::string id;  // of the whole array
  bool pending = false;
  std::string partitions;
  std::string reason;

  // Whether it waits for something that no other job's end and no node's return will bring.
  bool canNeverStart() const;
};

// This is the format for squeue. A study's jobs are known by their working folder: unlike a job's
// number, that is settled before the job exists, so a crash can never lose track of one.
constexpr std::string_view kQueueFormat = "%F|%T|%P|%r|%Z";

// Picks the jobs that have not ended out of what squeue said when it was asked about `cluster`.
std::vector<Job> jobsWorkingIn(std::string_view folder, std::string_view queue,
                               std::string cluster);

}  // namespace simc::study::slurm
