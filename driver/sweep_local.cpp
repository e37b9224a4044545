#include <sched.h>

#include <algorithm>
#include <memory>
#include <thread>

#include "driver/pending_file.h"
#include "driver/progress.h"
#include "driver/sweep.h"
#include "driver/tools.h"
#include "support/text.h"

namespace simc::driver {
namespace {

namespace fs = std::filesystem;
using study::RunNumber;

constexpr char kAcknowledged = 6;  // as in simrt.StudyWorker

// So many deaths with no finished run between them are not the fault of any one run.
constexpr int kDeathsTolerated = 3;

int usableCores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

// A JVM that makes one run at a time.
class Worker {
 public:
  explicit Worker(const Command& command)
      : process_(command, {.input = orders_.reader.number(), .output = replies_.writer.number()}) {
    orders_.reader.close();
    replies_.writer.close();
  }

  RunNumber run() const { return run_; }
  int replies() const { return replies_.reader.number(); }
  Exit wait() { return process_.wait(); }

  // If the worker has died, the end of its replies will say so.
  void start(RunNumber run, const study::Plan& plan) {
    run_ = run;
    writeAll(orders_.writer.number(), plan.order(run));
  }

 private:
  Pipe orders_;
  Pipe replies_;
  Process process_;
  RunNumber run_ = 0;
};

// Gives the next run to whichever worker is free, so that long and short runs even out.
class Pool {
 public:
  explicit Pool(const Sweep& sweep)
      : sweep_(sweep),
        done_(sweep.plan.runs() - sweep.store.unsettled()),
        progress_(sweep.request.run.progress, done_, sweep.plan.runs()) {
    const int cores = sweep.request.jobs.value_or(usableCores());
    workers_.resize(std::min<std::int64_t>(cores, sweep.store.unsettled()));
    // A JVM sizes its collector and its compilers by this too, not only the run's threads.
    Command java = sweep.java;
    const std::size_t share = std::min(cores, usableCores()) / workers_.size();
    java.add({concat("-XX:ActiveProcessorCount=", std::max<std::size_t>(share, 1))});
    command_ = runningClass(java, sweep.folder.classes(), "simrt.StudyWorker");
    command_.add({sweep.compilation.mainClass(), fs::absolute(sweep.folder.work() / "local")});
    command_.background = true;
  }

  void runAll() {
    for (auto& worker : workers_) employ(worker);
    for (;;) {
      std::erase(workers_, nullptr);
      progress_.update(done_);
      if (workers_.empty()) return;
      std::vector<int> replies;
      replies.reserve(workers_.size());
      for (const auto& worker : workers_) replies.push_back(worker->replies());
      const std::vector<bool> ready = awaitInput(replies);
      for (std::size_t i = 0; i < ready.size(); ++i) {
        if (ready[i]) hear(workers_[i]);
      }
    }
  }

 private:
  // Starts the worker if need be, and ends it if nothing is left to do.
  void employ(std::unique_ptr<Worker>& worker) {
    const std::optional<RunNumber> run = sweep_.store.nextUnsettled(next_);
    next_ = run ? *run + 1 : sweep_.plan.runs();
    if (!run) return worker.reset();
    if (!worker) worker = std::make_unique<Worker>(command_);
    worker->start(*run, sweep_.plan);
  }

  void hear(std::unique_ptr<Worker>& worker) {
    const std::string reply = readSome(worker->replies());
    if (reply.empty()) {
      recordDeath(worker->run(), worker->wait());
      worker.reset();
    } else if (reply.find(kAcknowledged) != std::string::npos) {
      deaths_ = 0;
    } else {
      return;
    }
    ++done_;
    employ(worker);
  }

  // One run that the kernel kills for its appetite should not keep the others from being made.
  void recordDeath(RunNumber run, Exit exit) {
    const std::string message = "java " + exit.description();
    if (exit.signal == 0 || ++deaths_ > kDeathsTolerated) {
      throw Failure(Status::Machine, message, kHowToResume);
    }
    PendingFile journal(sweep_.folder.work() / concat("killed-", run, study::kJournalSuffix));
    journal.write(study::formatRecord(run, {study::Ending::MachineFault, "", message}));
    journal.commit();
  }

  const Sweep& sweep_;
  std::int64_t done_;
  Progress progress_;
  Command command_;
  std::vector<std::unique_ptr<Worker>> workers_;
  RunNumber next_ = 0;
  int deaths_ = 0;
};

}  // namespace

void runOnThisMachine(const Sweep& sweep) {
  sweep.prepareClasses();
  Pool(sweep).runAll();
  sweep.store.refresh();
  if (const std::int64_t missing = sweep.store.missing(); missing > 0) {
    throw Failure(Status::Machine, concat("the journals have lost ", counted(missing, "run")),
                  kHowToResume);
  }
}

}  // namespace simc::driver
