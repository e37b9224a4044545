// This starts sbatch, squeue, scontrol and scancel, and notes a job's cluster in the study's
// folder.

#include "study/runs/slurm_client.h"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <set>
#include <utility>

#include "support/fields.h"
#include "support/files.h"
#include "support/text.h"
#include "system/failure.h"
#include "system/pending_file.h"
#include "system/programs.h"

namespace simc::study {
namespace {

namespace fs = std::filesystem;

// It has a line for each cluster that the latest submission may have gone to.
constexpr std::string_view kClustersFile = "clusters";

system::Command findSlurmTool(const std::string& name) {
  if (const auto program = system::findProgram(name)) return {{*program}};
  throw Failure(Status::Machine, concat("cannot find ", inQuotes(name), " on the PATH"),
                "--slurm works on a machine from which Slurm jobs can be submitted");
}

std::string outputOf(const system::Command& command) {
  const system::Captured answer = system::capture(command);
  if (answer.exit.succeeded()) return answer.output;
  const std::string tool = fs::path(command.words.front()).filename();
  throw Failure(Status::Machine, concat(tool, ' ', answer.exit.description()), "", answer.errors);
}

// Runs a tool on one cluster, without the variables that would filter jobs or choose a cluster.
std::string ask(const std::string& tool, const std::string& cluster,
                const std::vector<std::string>& arguments) {
  system::Command command = findSlurmTool(tool);
  command.unset = {"SLURM_CLUSTERS"};
  for (const std::string& name : system::variableNames()) {
    if (name.starts_with("SQUEUE_") || name.starts_with("SCANCEL_")) command.unset.push_back(name);
  }
  if (!cluster.empty()) command.add({"--clusters=" + cluster});
  command.add(arguments);
  return outputOf(command);
}

// sbatch heeds both variables, so the clusters of both count.
std::string clustersInEnvironment() {
  std::string list;
  for (const char* variable : {"SBATCH_CLUSTERS", "SLURM_CLUSTERS"}) {
    const char* value = std::getenv(variable);
    if (value != nullptr && *value != '\0') list += concat(list.empty() ? "" : ",", value);
  }
  return list;
}

}  // namespace

SlurmClient::SlurmClient(const fs::path& work, std::vector<std::string> sbatchOptions)
    : work_(fs::canonical(work)),
      sbatchOptions_(std::move(sbatchOptions)),
      named_(slurm::clustersNamed(sbatchOptions_, clustersInEnvironment())) {
  const fs::path submission = submissionIn(work_);
  if (fs::exists(submission / kClustersFile)) {
    const std::string text = readFile(submission / kClustersFile);
    for (std::string_view rest = text; !rest.empty();) expected_.emplace(takeLine(rest));
  } else if (fs::exists(submission)) {
    // Release 0.1.0 did not note the cluster.
    expected_ = named_;
    guessed_ = {"", "all"};
  } else {
    guessed_ = named_;  // a job may have outlived an earlier folder of the same name
  }
}

void SlurmClient::requireInstalled() {
  for (const char* tool : {"sbatch", "scancel", "scontrol", "squeue"}) findSlurmTool(tool);
}

std::vector<slurm::Job> SlurmClient::jobsOn(const std::string& cluster) const {
  // The header stays, since newer releases drop the names of the clusters with it.
  std::vector<std::string> arguments = {"--all", "--states=all", concat("--user=", getuid()),
                                        concat("--format=", slurm::kQueueFormat)};
  if (cluster.empty()) arguments.emplace_back("--federation");
  return slurm::jobsWorkingIn(work_.string(), ask("squeue", cluster, arguments), cluster);
}

std::vector<slurm::Job> SlurmClient::activeJobs() {
  for (const std::string& cluster : std::exchange(guessed_, {})) {
    if (expected_.contains(cluster)) continue;
    try {
      for (const slurm::Job& job : jobsOn(cluster)) expected_.insert(job.cluster);
    } catch (const Failure&) {
      continue;  // most sites have one cluster, and no database to ask about others
    }
  }
  std::vector<slurm::Job> jobs;
  for (const std::string& cluster : expected_) {
    for (slurm::Job& job : jobsOn(cluster)) jobs.push_back(std::move(job));
  }
  return jobs;
}

void SlurmClient::cancel(const std::vector<slurm::Job>& jobs) {
  std::set<std::pair<std::string, std::string>> arrays;
  for (const slurm::Job& job : jobs) arrays.emplace(job.cluster, job.id);
  for (const auto& [cluster, id] : arrays) ask("scancel", cluster, {id});
}

// Like sbatch, this passes over a cluster that does not answer, as long as another does.
std::int64_t SlurmClient::largestArray() {
  std::int64_t largest = std::numeric_limits<std::int64_t>::max();
  for (const std::string& cluster : slurm::Clusters(named_)) {
    try {
      const std::string text = ask("scontrol", cluster == "all" ? "" : cluster, {"show", "config"});
      largest = std::min(largest, slurm::largestArray(text));
    } catch (const Failure&) {
      if (named_.size() == 1) throw;
      named_.erase(cluster);
    }
  }
  return largest;
}

std::string SlurmClient::submit(std::int64_t tasks) {
  // The last of two options wins: the user may change what comes first, but not the rest.
  system::Command sbatch = findSlurmTool("sbatch");
  sbatch.folder = work_;
  sbatch.add(
      {"--job-name=simc", "--open-mode=append", "--output=" + slurm::logPattern(work_.string())});
  sbatch.add(sbatchOptions_);
  sbatch.add({"--parsable", concat("--array=0-", tasks - 1), "--chdir=" + work_.string(),
              "slurm/task.sh"});

  record(named_);  // simc may be killed before it hears which of them took the job
  const std::string answer = outputOf(sbatch);
  std::string_view lines = answer;
  const std::vector<std::string_view> idAndCluster = fieldsOf(takeLine(lines), ';');
  if (idAndCluster.size() > 1) record({std::string(idAndCluster[1])});
  return std::string(idAndCluster[0]);
}

void SlurmClient::record(const slurm::Clusters& clusters) {
  expected_ = clusters;
  system::PendingFile file(submissionIn(work_) / kClustersFile);
  for (const std::string& cluster : clusters) file.write(cluster + '\n');
  file.closeDurably();
  file.commit();
}

}  // namespace simc::study
