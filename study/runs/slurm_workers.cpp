// This makes a study's runs on a Slurm cluster. It submits a job array and waits for it, or for one
// that an earlier command left running.

#include <algorithm>
#include <csignal>
#include <deque>
#include <fstream>
#include <set>
#include <utility>

#include "study/runs/slurm_client.h"
#include "study/runs/workers.h"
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

void writeSubmission(const Workplace& place, const Design& design, std::int64_t tasks) {
  const fs::path submission = SlurmClient::submissionIn(place.folder.work());
  fs::remove_all(submission);
  fs::create_directory(submission);
  RunNumber next = design.round().value_or(Design::Round{}).first;
  for (std::int64_t task = 0; task < tasks; ++task) {
    system::PendingFile orders(submission / concat(task, ".orders"));
    for (auto left = slurm::shareOf(task, tasks, place.store.unsettled()); left > 0; --left) {
      const std::optional<RunNumber> run = place.store.nextUnsettled(next);
      if (!run) break;
      orders.write(place.conditions.order(*run, design.run(*run)));
      next = *run + 1;
    }
    orders.commit();
  }
  system::PendingFile script(submission / "task.sh");
  script.write(slurm::taskScript(place.java.words, place.subject.compiled.mainClass()));
  script.commit();
}

void submit(const Workplace& place, const Design& design, SlurmClient& client) {
  const std::int64_t largest = client.largestArray();
  if (largest < 1) throw Failure(Status::Machine, "this cluster does not allow job arrays");
  const std::int64_t wanted = place.options.jobs.value_or(kDefaultTasks);
  const std::int64_t tasks = std::min({wanted, largest, place.store.unsettled()});
  writeSubmission(place, design, tasks);
  const std::string id = client.submit(tasks);
  place.observer.note(concat("submitted Slurm job ", id, ": ",
                             counted(place.store.unsettled(), "run"), " in ",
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

void awaitJobs(const Workplace& place, const Design& design, SlurmClient& client) {
  const Design::Round round = design.round().value_or(Design::Round{});
  const std::int64_t runs = design.runs() - round.first;
  place.observer.beginRuns(runs - place.store.missing(), runs, round.name);
  PendingReasons reasons(place.observer);
  int silences = 0;
  for (auto pause = 250ms;; pause = std::min(pause * 9 / 8, kLongestPause)) {
    system::awaitInput({}, pause);
    std::optional<std::vector<slurm::Job>> jobs;
    try {
      jobs = client.activeJobs();
      silences = 0;
    } catch (const Failure& failure) {
      place.observer.error(failure.what(), failure.quoted());
      if (++silences > kSilencesTolerated) {
        throw Failure(Status::Machine, "Slurm does not answer",
                      "the job may still be running; the same command waits for it again");
      }
    }
    place.store.refresh();
    place.observer.progress(runs - place.store.missing(), 0);
    if (!jobs) continue;
    if (jobs->empty()) return;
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

// Each round of a design is a job of its own.
class Cluster : public Workers {
 public:
  explicit Cluster(Workplace place)
      : place_(std::move(place)), client_(place_.folder.work(), place_.options.sbatchOptions) {}

  void make(const Design& design) override {
    const system::InterruptGuard guard;
    try {
      if (!std::exchange(lookedForJob_, true)) awaitEarlierJob(design);
      if (place_.store.unsettled() == 0) return;
      if (!std::exchange(hasClasses_, true)) place_.prepareClasses();
      submit(place_, design, client_);
      awaitJobs(place_, design, client_);
    } catch (const system::Interrupted&) {
      cancelUnlessHungUp(client_, place_.observer);
      throw;
    }
    if (const std::int64_t lost = place_.store.missing(); lost > 0) {
      throw Failure(Status::Machine,
                    concat("the Slurm job ended without making ", lost, " of ",
                           counted(design.runs(), "run")),
                    kHowToResume, endOfALog(SlurmClient::submissionIn(place_.folder.work())));
    }
  }

 private:
  void awaitEarlierJob(const Design& design) {
    if (const auto jobs = client_.activeJobs(); !jobs.empty()) {
      place_.observer.note(concat("waiting for ", nameOf(jobs), ", submitted earlier"));
      awaitJobs(place_, design, client_);
    }
    place_.store.refresh();
  }

  Workplace place_;
  SlurmClient client_;
  bool lookedForJob_ = false;
  bool hasClasses_ = false;
};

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

std::unique_ptr<Workers> clusterWorkers(Workplace place) {
  return std::make_unique<Cluster>(std::move(place));
}

}  // namespace simc::study
