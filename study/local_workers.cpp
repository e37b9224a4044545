// This makes a study's runs on this machine. It starts a JVM for each core, and gives each one run
// at a time.

#include <sched.h>

#include <algorithm>
#include <memory>
#include <thread>

#include "study/sweep_steps.h"
#include "support/text.h"
#include "system/pending_file.h"
#include "toolchain/java.h"
#include "toolchain/results_channel.h"

namespace simc::study {
namespace {

namespace fs = std::filesystem;

// If more JVMs than this are killed with no finished run between them, no one run is to blame.
constexpr int kDeathsTolerated = 3;

int usableCores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

// A JVM that makes one run at a time. It writes the rows to a journal, and sends one byte through
// its results channel when they are there.
class Worker {
 public:
  explicit Worker(const system::Command& command)
      : process_(command, {.input = orders_.reader.number(), .output = replies_.writer.number()}) {
    orders_.reader.close();
    replies_.writer.close();
  }

  RunNumber run() const { return run_; }
  int replies() const { return replies_.reader.number(); }
  toolchain::FrameReader& frames() { return frames_; }
  system::Exit wait() { return process_.wait(); }

  // If the worker has died, the end of its replies will say so.
  void start(RunNumber run, const Plan& plan) {
    run_ = run;
    system::writeAll(orders_.writer.number(), plan.order(run));
  }

 private:
  system::Pipe orders_;
  system::Pipe replies_;
  system::Process process_;
  toolchain::FrameReader frames_;
  RunNumber run_ = 0;
};

// Gives the next run to whichever worker is free, so that long and short runs even out.
class Pool {
 public:
  explicit Pool(const Sweep& sweep)
      : sweep_(sweep), done_(sweep.plan.runs() - sweep.store.unsettled()) {
    const int cores = sweep.options.jobs.value_or(usableCores());
    workers_.resize(std::min<std::int64_t>(cores, sweep.store.unsettled()));
    // A JVM sizes its collector and its compilers by this too, not only the run's threads.
    system::Command java = sweep.java;
    const std::size_t share = std::min(cores, usableCores()) / workers_.size();
    java.add({concat("-XX:ActiveProcessorCount=", std::max<std::size_t>(share, 1))});
    java.add({toolchain::resultsOption(std::nullopt)});
    command_ = toolchain::runningClass(java, sweep.folder.classes(), "simrt.StudyWorker");
    command_.add({sweep.subject.compiled.mainClass(), fs::absolute(sweep.folder.work() / "local")});
    command_.background = true;
  }

  void runAll() {
    sweep_.observer.beginRuns(done_, sweep_.plan.runs());
    for (auto& worker : workers_) employ(worker);
    for (;;) {
      std::erase(workers_, nullptr);
      sweep_.observer.progress(done_);
      if (workers_.empty()) return sweep_.observer.endRuns();
      std::vector<int> replies;
      replies.reserve(workers_.size());
      for (const auto& worker : workers_) replies.push_back(worker->replies());
      const std::vector<bool> ready = system::awaitInput(replies);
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
    const std::string reply = system::readSome(worker->replies());
    if (reply.empty()) {
      recordDeath(worker->run(), worker->wait());
      worker.reset();
    } else {
      const auto [acknowledgement, other] = worker->frames().feed(reply);
      if (!other.empty()) sweep_.observer.relay(other);
      if (acknowledgement.empty()) return;
      deaths_ = 0;
    }
    ++done_;
    employ(worker);
  }

  // A run whose JVM is killed, usually for lack of memory, must not stop the other runs.
  void recordDeath(RunNumber run, system::Exit exit) {
    const std::string message = "java " + exit.description();
    if (exit.signal == 0 || ++deaths_ > kDeathsTolerated) {
      throw Failure(Status::Machine, message, kHowToResume);
    }
    system::PendingFile journal(sweep_.folder.work() / concat("killed-", run, kJournalSuffix));
    journal.write(formatRecord(run, {Ending::MachineFault, "", message}));
    journal.commit();
  }

  const Sweep& sweep_;
  std::int64_t done_;
  system::Command command_;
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

}  // namespace simc::study
