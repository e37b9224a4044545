// This writes the batch script, and parses the output of Slurm's commands.

#include "study/slurm.h"

#include <algorithm>
#include <optional>
#include <set>

#include "study/fields.h"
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

}  // namespace

std::int64_t largestArray(std::string_view configuration) {
  // The first bounds the indexes, which start at 0. The second, a scheduler parameter, bounds how
  // many are used.
  const std::int64_t size = numberAfter("MaxArraySize", configuration).value_or(kDefaultArraySize);
  return std::min(size, numberAfter("max_array_tasks", configuration).value_or(size));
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
                " \"job-$SLURM_JOB_ID\" \\\n",
                "  <\"slurm/$SLURM_ARRAY_TASK_ID.orders\" >/dev/null\n");
}

std::string logPattern(std::string_view folder) {
  std::string pattern;
  for (const char c : folder) pattern.append(c == '%' ? 2 : 1, c);
  return pattern + "/slurm/%a.log";
}

std::vector<std::string> jobsWorkingIn(std::string_view folder, std::string_view queue) {
  std::set<std::string> jobs;
  while (!queue.empty()) {
    const std::string_view line = takeLine(queue);
    const std::size_t space = line.find(' ');
    if (space != std::string_view::npos && line.substr(space + 1) == folder) {
      jobs.emplace(line.substr(0, space));
    }
  }
  return {jobs.begin(), jobs.end()};
}

}  // namespace simc::study::slurm
