// This makes a study's runs on a Slurm cluster. It submits a job array and waits for it, or for one
// that an earlier command left running.

#include <unistd.h>

#include <algorithm>
#include <csignal>

#include "study/slurm.h"
#include "study/sweep_steps.h"
#include "support/files.h"
#include "support/text.h"
#include "system/pending_file.h"
#include "system/programs.h"

namespace simc::study {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

// Each task pays for the start of a JVM, and many clusters limit the jobs that a user may queue.
constexpr std::int64_t kDefaultTasks = 100;

// Everyone shares the controller, so the pause between questions grows to this.
constexpr std::chrono::milliseconds kLongestPause = 30s;
constexpr int kSilencesTolerated = 10;

// The script, orders and logs of the latest submission.
fs::path submissionIn(const StudyFolder& folder) { return folder.work() / "slurm"; }

system::Command findSlurmTool(const std::string& name) {
  if (const auto program = system::findProgram(name)) return {{*program}};
  throw Failure(Status::Machine, concat("cannot find ", inQuotes(name), " on the PATH"),
                "--slurm works on a machine from which Slurm jobs can be submitted");
}

// Gives its standard output.
std::string ask(const std::string& tool, const std::vector<std::string>& arguments,
                const fs::path& folder = {}) {
  system::Command command = findSlurmTool(tool);
  command.add(arguments);
  command.folder = folder;
  const system::Captured answer = system::capture(command);
  if (answer.exit.succeeded()) return answer.output;
  throw Failure(Status::Machine, concat(tool, ' ', answer.exit.description()), "", answer.errors);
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
  RunNumber next = 0;
  for (std::int64_t task = 0; task < tasks; ++task) {
    system::PendingFile orders(submission / concat(task, ".orders"));
    for (auto left = slurm::shareOf(task, tasks, sweep.store.unsettled()); left > 0; --left) {
      const std::optional<RunNumber> run = sweep.store.nextUnsettled(next);
      if (!run) break;
      orders.write(sweep.plan.order(*run));
      next = *run + 1;
    }
    orders.commit();
  }
  system::PendingFile script(submission / "task.sh");
  script.write(slurm::taskScript(sweep.java.words, sweep.subject.compiled.mainClass()));
  script.commit();
}

void submit(const Sweep& sweep) {
  const std::int64_t largest = slurm::largestArray(ask("scontrol", {"show", "config"}));
  if (largest < 1) throw Failure(Status::Machine, "this cluster does not allow job arrays");
  const std::int64_t wanted = sweep.options.jobs.value_or(kDefaultTasks);
  const std::int64_t tasks = std::min({wanted, largest, sweep.store.unsettled()});
  sweep.prepareClasses();
  writeSubmission(sweep, tasks);

  // The last of two options wins: the user may change what comes first, but not the rest.
  const fs::path work = fs::canonical(sweep.folder.work());
  std::vector<std::string> arguments = {"--job-name=simc",
                                        "--output=" + slurm::logPattern(work.string())};
  const std::vector<std::string>& chosen = sweep.options.sbatchOptions;
  arguments.insert(arguments.end(), chosen.begin(), chosen.end());
  arguments.insert(arguments.end(), {"--parsable", concat("--array=0-", tasks - 1),
                                     "--chdir=" + work.string(), "slurm/task.sh"});
  const std::string answer = ask("sbatch", arguments, work);
  sweep.observer.note(concat("submitted Slurm job ", answer.substr(0, answer.find_first_of(";\n")),
                             ": ", counted(sweep.store.unsettled(), "run"), " in ",
                             counted(tasks, "task")));
}

void awaitJobs(const Sweep& sweep) {
  const std::int64_t runs = sweep.plan.runs();
  sweep.observer.beginRuns(runs - sweep.store.missing(), runs);
  int silences = 0;
  bool active = true;
  for (auto pause = 250ms; active; pause = std::min(pause * 9 / 8, kLongestPause)) {
    system::awaitInput({}, pause);
    try {
      active = !activeJobs(sweep.folder).empty();
      silences = 0;
    } catch (const Failure& failure) {
      sweep.observer.error(failure.what(), failure.quoted());
      if (++silences > kSilencesTolerated) {
        throw Failure(Status::Machine, "Slurm does not answer",
                      "the job may still be running; the same command waits for it again");
      }
    }
    sweep.store.refresh();
    sweep.observer.progress(runs - sweep.store.missing());
  }
  sweep.observer.endRuns();
}

// SIGHUP means that the user's connection dropped, so the job is left running.
void cancelUnlessHungUp(const Sweep& sweep) {
  const system::InterruptPause pause;
  if (pause.signal() == SIGHUP) return;
  const std::vector<std::string> jobs = activeJobs(sweep.folder);
  if (jobs.empty()) return;
  ask("scancel", jobs);
  sweep.observer.note("cancelled Slurm job " + listed(jobs, "and"));
}

[[noreturn]] void reportLostRuns(const Sweep& sweep) {
  constexpr std::size_t kLogShown = 4096;
  std::string log;
  for (const fs::directory_entry& entry : fs::directory_iterator(submissionIn(sweep.folder))) {
    if (entry.path().extension() != ".log" || entry.file_size() == 0) continue;
    log = concat(inQuotes(entry.path().string()), " says:\n", readFile(entry, kLogShown));
    break;
  }
  throw Failure(Status::Machine,
                concat("the Slurm job ended without making ", sweep.store.missing(), " of ",
                       counted(sweep.plan.runs(), "run")),
                kHowToResume, log);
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
  if (!fs::exists(submissionIn(folder)) || !system::findProgram("squeue")) return;
  if (const std::vector<std::string> jobs = activeJobs(folder); !jobs.empty()) {
    throw Failure(Status::Machine,
                  concat("Slurm job ", listed(jobs, "and"), " is still running the study in ",
                         inQuotes(folder.path().string())),
                  "add --slurm to wait for it, or end it with scancel");
  }
}

void runOnCluster(const Sweep& sweep) {
  const system::InterruptGuard guard;
  try {
    if (const std::vector<std::string> jobs = activeJobs(sweep.folder); !jobs.empty()) {
      sweep.observer.note(
          concat("waiting for Slurm job ", listed(jobs, "and"), ", submitted earlier"));
      awaitJobs(sweep);
    }
    sweep.store.refresh();
    if (sweep.store.unsettled() == 0) return;
    submit(sweep);
    awaitJobs(sweep);
  } catch (const system::Interrupted&) {
    cancelUnlessHungUp(sweep);
    throw;
  }
  if (sweep.store.missing() > 0) reportLostRuns(sweep);
}

}  // namespace simc::study
