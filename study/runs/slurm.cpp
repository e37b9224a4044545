// This writes the batch script, and parses the output of Slurm's commands.

#include "study/runs/slurm.h"

#include <algorithm>
#include <array>
#include <optional>
#include <span>

#include "support/fields.h"
#include "support/text.h"
#include "system/shell.h"

namespace simc::study::slurm {
namespace {

constexpr std::int64_t kDefaultArraySize = 1001;

// The first number after `key`.
std::optional<std::int64_t> numberAfter(std::string_view key, std::string_view text) {
  const std::size_t at = text.find(key);
  if (at == std::string_view::npos) return std::nullopt;
  text.remove_prefix(std::min(text.find_first_not_of(" =", at + key.size()), text.size()));
  return numberIn<std::int64_t>(text.substr(0, text.find_first_not_of("0123456789")));
}

// A state that is not listed counts as alive, since it is safer to wait than to delete files.
constexpr std::array<std::string_view, 9> kEndedStates = {"BOOT_FAIL",     "CANCELLED", "COMPLETED",
                                                          "DEADLINE",      "FAILED",    "NODE_FAIL",
                                                          "OUT_OF_MEMORY", "PREEMPTED", "TIMEOUT"};

// PartitionNodeLimit is not among them, because Slurm also gives it while nodes are drained.
constexpr std::array<std::string_view, 11> kLastingReasons = {"AccountNotAllowed",
                                                              "BadConstraints",
                                                              "DependencyNeverSatisfied",
                                                              "InvalidAccount",
                                                              "InvalidQOS",
                                                              "JobHoldMaxRequeue",
                                                              "MaxMemPerLimit",
                                                              "PartitionConfig",
                                                              "PartitionTimeLimit",
                                                              "QOSNotAllowed",
                                                              "launch failed requeued held"};

bool isAmong(std::span<const std::string_view> words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

}  // namespace

std::int64_t largestArray(std::string_view configuration) {
  // Slurm shows the parameters as they were typed.
  const std::string text = lowercase(configuration);
  // MaxArraySize bounds the indexes, which start at 0, and max_array_tasks how many are used.
  const std::int64_t size = numberAfter("maxarraysize", text).value_or(kDefaultArraySize);
  return std::min(size, numberAfter("max_array_tasks", text).value_or(size));
}

std::int64_t shareOf(std::int64_t task, std::int64_t tasks, std::int64_t runs) {
  return runs / tasks + (task < runs % tasks ? 1 : 0);
}

std::string taskScript(const std::vector<std::string>& java, const std::string& mainClass) {
  return concat("#!/bin/sh\n",                                     //
                "java=", system::shellLine({java.front()}), '\n',  //
                "[ -x \"$java\" ] || java=java\n",                 //
                "export LC_ALL=C.UTF-8\n",                         //
                "exec \"$java\" ", system::shellLine({java.begin() + 1, java.end()}),
                " -XX:ActiveProcessorCount=\"${SLURM_CPUS_PER_TASK:-1}\" \\\n",
                "  -cp classes simrt.StudyWorker ", system::shellLine({mainClass}),
                " \"job-$SLURM_JOB_ID\" \\\n", "  <\"slurm/$SLURM_ARRAY_TASK_ID.orders\"\n");
}

std::string logPattern(std::string_view folder) {
  std::string pattern;
  for (const char c : folder) pattern.append(c == '%' ? 2 : 1, c);
  return pattern + "/slurm/%a.log";
}

Clusters clustersNamed(const std::vector<std::string>& sbatchOptions,
                       std::string_view fromEnvironment) {
  std::string_view list = fromEnvironment;
  for (std::size_t i = 0; i < sbatchOptions.size(); ++i) {
    const std::string_view word = sbatchOptions[i];
    if (word == "-M" || word == "--cluster" || word == "--clusters") {
      if (++i < sbatchOptions.size()) list = sbatchOptions[i];
    } else if (word.starts_with("--cluster=") || word.starts_with("--clusters=")) {
      list = word.substr(word.find('=') + 1);
    } else if (word.starts_with("-M")) {
      list = word.substr(2);
    }
  }
  Clusters clusters;
  for (const std::string_view name : fieldsOf(list, ',')) clusters.emplace(name);
  return clusters;
}

bool Job::canNeverStart() const {
  if (!pending) return false;
  // Of several partitions, the reason describes only the one that was tried last.
  if (partitions.find(',') != std::string::npos) return reason == "DependencyNeverSatisfied";
  const auto has = [&](std::string_view part) { return reason.find(part) != std::string::npos; };
  const bool breaksOwnLimit = reason.starts_with("QOSMin") || has("PerJob") || has("PerNode");
  return breaksOwnLimit || isAmong(kLastingReasons, reason);
}

std::vector<Job> jobsWorkingIn(std::string_view folder, std::string_view queue,
                               std::string cluster) {
  constexpr std::string_view kHeading = "CLUSTER: ";
  const std::string ending = concat('|', folder);
  std::vector<Job> jobs;
  while (!queue.empty()) {
    const std::string_view line = takeLine(queue);
    if (line.starts_with(kHeading)) cluster = line.substr(kHeading.size());
    if (!line.ends_with(ending)) continue;
    const auto fields = fieldsOf(line.substr(0, line.size() - ending.size()), '|');
    if (fields.size() != 4 || isAmong(kEndedStates, fields[1])) continue;
    jobs.push_back({cluster, std::string(fields[0]), fields[1] == "PENDING", std::string(fields[2]),
                    std::string(fields[3])});
  }
  return jobs;
}

}  // namespace simc::study::slurm
