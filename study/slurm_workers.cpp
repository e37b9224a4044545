// This makes a study's runs on a Slurm cluster. It submits a job array and waits for it, or for one
// that an earlier command left running.

#include <algorithm>
#include <csignal>
#include <deque>
#include <fstream>
#include <set>
#include <utility>

#include "study/slurm_client.h"
#include "study/sweep_steps.h"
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

// "Slurm job 7", or "Slurm job 7 and 12".
std::string nameOf(const std::vector<slurm::Job>& jobs) {
  std::set<std::string> ids;
  for (const slurm::Job& job : jobs) ids.insert(job.id);
  return "Slurm job " + listed({ids.begin(), ids.end()}, "and");
}

void writeSubmission(const Sweep& sweep, std::int64_t tasks) {
  const fs::path submission = SlurmClient::submissionIn(sweep.folder.work());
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

void submit(const Sweep& sweep, SlurmClient& client) {
  const std::int64_t largest = client.largestArray();
  if (largest < 1) throw Failure(Status::Machine, "this cluster does not allow job arrays");
  const std::int64_t wanted = sweep.options.jobs.value_or(kDefaultTasks);
  const std::int64_t tasks = std::min({wanted, largest, sweep.store.unsettled()});
  sweep.prepareClasses();
  writeSubmission(sweep, tasks);
  const std::string id = client.submit(tasks);
  sweep.observer.note(concat("submitted Slurm job ", id, ": ",
                             counted(sweep.store.unsettled(), "run"), " in ",
                             counted(tasks, "task")));
}

// Tells the user why no task is running, and gives up on a job that can never start.
class PendingReasons {
 public:
  explicit PendingReasons(Observer& observer) : observer_(observer) {}

  void consider(const std::vector<slurm::Job>& jobs) {
    const bool idle = !jobs.empty() && std::ranges::all_of(jobs, &slurm::Job::pending);
    const bool hopeless = idle && std::ranges::all_of(jobs, &slurm::Job::canNeverStart);
    // Slurm must say so twice running, since a reason may be left over from an earlier state.
    if (std::exchange(wasHopeless_, hopeless) && hopeless) {
      SlurmClient::cancel(jobs);
      throw Failure(
          Status::Machine,
          concat(nameOf(jobs), " can never start (", jobs.front().reason, "), so it was cancelled"),
          "the finished runs are kept; change the --sbatch options and resume the study");
    }
    if (!idle || hopeless) return;
    for (const slurm::Job& job : jobs) {
      if (job.reason == "None" || !told_.insert(job.reason).second) continue;
      observer_.note(concat(nameOf({job}), " is pending (", job.reason, ')'));
    }
  }

 private:
  Observer& observer_;
  std::set<std::string> told_;
  bool wasHopeless_ = false;
};

void awaitJobs(const Sweep& sweep, SlurmClient& client) {
  const std::int64_t runs = sweep.plan.runs();
  sweep.observer.beginRuns(runs - sweep.store.missing(), runs);
  PendingReasons reasons(sweep.observer);
  int silences = 0;
  for (auto pause = 250ms;; pause = std::min(pause * 9 / 8, kLongestPause)) {
    system::awaitInput({}, pause);
    std::optional<std::vector<slurm::Job>> jobs;
    try {
      jobs = client.activeJobs();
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
    if (!jobs) continue;
    if (jobs->empty()) return sweep.observer.endRuns();
    reasons.consider(*jobs);
  }
}

// SIGHUP means that the user's connection dropped, so the job is left running.
void cancelUnlessHungUp(SlurmClient& client, Observer& observer) {
  const system::InterruptPause pause;
  if (pause.signal() == SIGHUP) return;
  const std::vector<slurm::Job> jobs = client.activeJobs();
  if (jobs.empty()) return;
  SlurmClient::cancel(jobs);
  observer.note("cancelled " + nameOf(jobs));
}

// Gives the last lines of one task's log, where the cause of its end is likeliest to stand.
std::string endOfALog(const fs::path& submission) {
  constexpr std::size_t kLinesShown = 15;
  for (const fs::directory_entry& entry : fs::directory_iterator(submission)) {
    if (entry.path().extension() != ".log" || entry.file_size() == 0) continue;
    std::deque<std::string> lines;
    std::ifstream log(entry.path());
    for (std::string line; std::getline(log, line);) {
      lines.push_back(line);
      if (lines.size() > kLinesShown) lines.pop_front();
    }
    std::string text = inQuotes(entry.path().string()) + " ends with:\n";
    for (const std::string& line : lines) text += line + '\n';
    return text;
  }
  return "";
}

}  // namespace

void requireCluster(const fs::path& folder) {
  SlurmClient::requireInstalled();
  // A backslash turns off the patterns in a log's name, and squeue gives a job one line.
  const std::string path = fs::weakly_canonical(fs::absolute(folder));
  if (path.find_first_of("\\\n") != std::string::npos) {
    throw Failure(Status::Usage, "Slurm cannot work in " + inQuotes(path),
                  "choose a path with no backslash or line break");
  }
}

void requireNoClusterJob(const StudyFolder& folder) {
  if (!fs::exists(SlurmClient::submissionIn(folder.work())) || !system::findProgram("squeue"))
    return;
  if (const auto jobs = SlurmClient(folder.work(), {}).activeJobs(); !jobs.empty()) {
    throw Failure(
        Status::Machine,
        concat(nameOf(jobs), " is still running the study in ", inQuotes(folder.path().string())),
        "add --slurm to wait for it, or end it with scancel");
  }
}

void runOnCluster(const Sweep& sweep) {
  const system::InterruptGuard guard;
  SlurmClient client(sweep.folder.work(), sweep.options.sbatchOptions);
  try {
    if (const auto jobs = client.activeJobs(); !jobs.empty()) {
      sweep.observer.note(concat("waiting for ", nameOf(jobs), ", submitted earlier"));
      awaitJobs(sweep, client);
    }
    sweep.store.refresh();
    if (sweep.store.unsettled() == 0) return;
    submit(sweep, client);
    awaitJobs(sweep, client);
  } catch (const system::Interrupted&) {
    cancelUnlessHungUp(client, sweep.observer);
    throw;
  }
  if (const std::int64_t lost = sweep.store.missing(); lost > 0) {
    throw Failure(Status::Machine,
                  concat("the Slurm job ended without making ", lost, " of ",
                         counted(sweep.plan.runs(), "run")),
                  kHowToResume, endOfALog(SlurmClient::submissionIn(sweep.folder.work())));
  }
}

}  // namespace simc::study
