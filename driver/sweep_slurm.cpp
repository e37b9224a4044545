#include <unistd.h>

#include <algorithm>
#include <csignal>

#include "driver/console.h"
#include "driver/pending_file.h"
#include "driver/progress.h"
#include "driver/sweep.h"
#include "driver/tools.h"
#include "study/slurm.h"
#include "support/files.h"
#include "support/text.h"

namespace simc::driver {
namespace {

namespace fs = std::filesystem;
namespace slurm = study::slurm;
using namespace std::chrono_literals;

// Each task pays for the start of a JVM, and many clusters limit the jobs that a user may queue.
constexpr std::int64_t kDefaultTasks = 100;

// Everyone shares the controller, so the pause between questions grows to this.
constexpr std::chrono::milliseconds kLongestPause = 30s;
constexpr int kSilencesTolerated = 10;

// The script, orders and logs of the latest submission.
fs::path submissionIn(const StudyFolder& folder) { return folder.work() / "slurm"; }

// Gives its standard output.
std::string ask(const std::string& tool, const std::vector<std::string>& arguments,
                const fs::path& folder = {}) {
  Command command = findSlurmTool(tool);
  command.add(arguments);
  command.folder = folder;
  const Captured answer = capture(command);
  if (answer.exit.succeeded()) return answer.output;
  console::error(concat(tool, ' ', answer.exit.description()));
  console::quote(answer.errors);
  throw Failure(Status::Machine);
}

std::vector<std::string> activeJobs(const StudyFolder& folder) {
  const std::string queue = ask("squeue", {"--noheader", "--all", concat("--user=", getuid()),
                                           concat("--format=", slurm::kQueueFormat)});
  return slurm::jobsWorkingIn(fs::canonical(folder.work()).string(), queue);
}

void writeSubmission(const Sweep& sweep, std::int64_t tasks) {
  const fs::path submission = submissionIn(sweep.folder);
  fs::remove_all(submission);
  fs::create_directory(submission);
  study::RunNumber next = 0;
  for (std::int64_t task = 0; task < tasks; ++task) {
    PendingFile orders(submission / concat(task, ".orders"));
    for (auto left = slurm::shareOf(task, tasks, sweep.store.unsettled()); left > 0; --left) {
      const std::optional<study::RunNumber> run = sweep.store.nextUnsettled(next);
      if (!run) break;
      orders.write(sweep.plan.order(*run));
      next = *run + 1;
    }
    orders.commit();
  }
  PendingFile script(submission / "task.sh");
  script.write(slurm::taskScript(sweep.java.words, sweep.compilation.mainClass()));
  script.commit();
}

void submit(const Sweep& sweep) {
  const std::int64_t largest = slurm::largestArray(ask("scontrol", {"show", "config"}));
  if (largest < 1) throw Failure(Status::Machine, "this cluster does not allow job arrays");
  const std::int64_t wanted = sweep.request.jobs.value_or(kDefaultTasks);
  const std::int64_t tasks = std::min({wanted, largest, sweep.store.unsettled()});
  sweep.prepareClasses();
  writeSubmission(sweep, tasks);

  // The last of two options wins: the user may change what comes first, but not the rest.
  const fs::path work = fs::canonical(sweep.folder.work());
  std::vector<std::string> arguments = {"--job-name=simc",
                                        "--output=" + slurm::logPattern(work.string())};
  const std::vector<std::string>& chosen = sweep.request.sbatchOptions;
  arguments.insert(arguments.end(), chosen.begin(), chosen.end());
  arguments.insert(arguments.end(), {"--parsable", concat("--array=0-", tasks - 1),
                                     "--chdir=" + work.string(), "slurm/task.sh"});
  const std::string answer = ask("sbatch", arguments, work);
  console::note(concat("submitted Slurm job ", answer.substr(0, answer.find_first_of(";\n")), ": ",
                       counted(sweep.store.unsettled(), "run"), " in ", counted(tasks, "task")));
}

void awaitJobs(const Sweep& sweep) {
  const std::int64_t runs = sweep.plan.runs();
  Progress progress(sweep.request.run.progress, runs - sweep.store.missing(), runs);
  int silences = 0;
  bool active = true;
  for (auto pause = 250ms; active; pause = std::min(pause * 9 / 8, kLongestPause)) {
    awaitInput({}, pause);
    try {
      active = !activeJobs(sweep.folder).empty();
      silences = 0;
    } catch (const Failure&) {
      if (++silences > kSilencesTolerated) {
        throw Failure(Status::Machine, "Slurm does not answer",
                      "the job may still be running; the same command waits for it again");
      }
    }
    sweep.store.refresh();
    progress.update(runs - sweep.store.missing());
  }
}

// A hang-up is a connection that dropped, not a change of mind.
void cancelUnlessHungUp(const StudyFolder& folder) {
  const InterruptPause pause;
  if (pause.signal() == SIGHUP) return;
  const std::vector<std::string> jobs = activeJobs(folder);
  if (jobs.empty()) return;
  ask("scancel", jobs);
  console::note("cancelled Slurm job " + listed(jobs, "and"));
}

[[noreturn]] void reportLostRuns(const Sweep& sweep) {
  console::error(concat("the Slurm job ended without making ", sweep.store.missing(), " of ",
                        counted(sweep.plan.runs(), "run")));
  constexpr std::size_t kLogShown = 4096;
  for (const fs::directory_entry& entry : fs::directory_iterator(submissionIn(sweep.folder))) {
    if (entry.path().extension() != ".log" || entry.file_size() == 0) continue;
    console::note(inQuotes(entry.path().string()) + " says:");
    console::quote(readFile(entry, kLogShown));
    break;
  }
  throw Failure(Status::Machine, "", kHowToResume);
}

}  // namespace

void requireCluster(const fs::path& folder) {
  for (const char* tool : {"sbatch", "scancel", "scontrol", "squeue"}) findSlurmTool(tool);
  // A backslash turns off the patterns in a log's name, and squeue gives a job one line.
  const std::string path = fs::weakly_canonical(fs::absolute(folder));
  if (path.find_first_of("\\\n") != std::string::npos) {
    throw Failure(Status::Usage, "Slurm cannot work in " + inQuotes(path),
                  "choose a path with no backslash or line break");
  }
}

void requireNoClusterJob(const StudyFolder& folder) {
  if (!fs::exists(submissionIn(folder)) || !isInstalled("squeue")) return;
  if (const std::vector<std::string> jobs = activeJobs(folder); !jobs.empty()) {
    throw Failure(Status::Machine,
                  concat("Slurm job ", listed(jobs, "and"), " is still running the study in ",
                         inQuotes(folder.path().string())),
                  "add --slurm to wait for it, or end it with scancel");
  }
}

void runOnCluster(const Sweep& sweep) {
  const InterruptGuard guard;
  try {
    if (const std::vector<std::string> jobs = activeJobs(sweep.folder); !jobs.empty()) {
      console::note(concat("waiting for Slurm job ", listed(jobs, "and"), ", submitted earlier"));
      awaitJobs(sweep);
    }
    sweep.store.refresh();
    if (sweep.store.unsettled() == 0) return;
    submit(sweep);
    awaitJobs(sweep);
  } catch (const Interrupted&) {
    cancelUnlessHungUp(sweep.folder);
    throw;
  }
  if (sweep.store.missing() > 0) reportLostRuns(sweep);
}

}  // namespace simc::driver
