// These functions make the text that is given to Slurm, and read its answers. They start no
// program, so they can be tested without a cluster.

#pragma once

#include <cstdint>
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

// For squeue. A study's jobs are known by their working folder: unlike a job's number, that is
// settled before the job exists, so there is no moment at which a crash could lose track of one.
constexpr std::string_view kQueueFormat = "%F %Z";
std::vector<std::string> jobsWorkingIn(std::string_view folder, std::string_view queue);

}  // namespace simc::study::slurm
