// This makes a study's runs on this machine. It starts a JVM for each core, keeps them warm from
// round to round, and gives the next runs to whichever is about to be free.

#include <sched.h>

#include <algorithm>
#include <deque>
#include <memory>
#include <thread>
#include <utility>

#include "study/runs/local_worker.h"
#include "study/runs/workers.h"
#include "support/text.h"
#include "system/pending_file.h"
#include "toolchain/java.h"

namespace simc::study {
namespace {

// If more JVMs than this are killed with no finished run between them, no one run is to blame.
constexpr int kDeathsTolerated = 3;

int usableCores() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

class Pool : public Workers {
 public:
  explicit Pool(Workplace place) : place_(std::move(place)) {}

  void make(const Design& design) override {
    if (place_.store.unsettled() == 0) return;
    design_ = &design;
    const Design::Round round = design.round().value_or(Design::Round{});
    const std::int64_t total = design.runs() - round.first;
    next_ = round.first;
    done_ = total - place_.store.unsettled();
    if (workers_.empty()) prepare(design.round() ? total : place_.store.unsettled());
    place_.observer.beginRuns(done_, total, round.name);
    while (supplyAll()) listen();

    place_.store.refresh();
    if (const std::int64_t missing = place_.store.missing(); missing > 0) {
      throw Failure(Status::Machine, concat("the journals have lost ", counted(missing, "run")),
                    kHowToResume);
    }
  }

 private:
  void prepare(std::int64_t runs) {
    place_.prepareClasses();
    const int cores = place_.options.jobs.value_or(usableCores());
    workers_.resize(std::min<std::int64_t>(cores, runs));
    // A JVM sizes its collector and its compilers by this too, not only the run's threads.
    system::Command java = place_.java;
    const std::size_t share = std::min(cores, usableCores()) / workers_.size();
    java.add({concat("-XX:ActiveProcessorCount=", std::max<std::size_t>(share, 1))});
    java.add({toolchain::resultsOption(std::nullopt)});
    command_ = toolchain::runningClass(java, place_.folder.classes(), "simrt.StudyWorker");
    command_.add({place_.subject.compiled.mainClass(),
                  std::filesystem::absolute(place_.folder.work() / "local")});
    command_.background = true;
  }

  // Tells whether any run is still to come.
  bool supplyAll() {
    bool busy = false;
    double underway = 0;
    for (auto& worker : workers_) {
      supply(worker);
      if (!worker) continue;
      busy = busy || !worker->isIdle();
      underway += worker->shareOfRun();
    }
    place_.observer.progress(done_, underway);
    return busy;
  }

  // Starts the worker if need be, and ends it if nothing is left to do.
  void supply(std::unique_ptr<LocalWorker>& worker) {
    for (std::size_t wanted = worker ? worker->runsWanted() : 1; wanted > 0; --wanted) {
      const std::optional<RunNumber> run = takeRun();
      if (!run) break;
      if (!worker) worker = std::make_unique<LocalWorker>(command_);
      worker->add(*run, place_.conditions.order(*run, design_->run(*run)));
    }
    if (worker) worker->send();
    if (worker && worker->isIdle() && !design_->round()) worker.reset();
  }

  std::optional<RunNumber> takeRun() {
    if (!returned_.empty()) {
      const RunNumber run = returned_.front();
      returned_.pop_front();
      return run;
    }
    const std::optional<RunNumber> run = place_.store.nextUnsettled(next_);
    next_ = run ? *run + 1 : design_->runs();
    return run;
  }

  void listen() {
    std::vector<int> replies;
    replies.reserve(workers_.size());
    for (const auto& worker : workers_) replies.push_back(worker ? worker->replies() : -1);
    const std::vector<bool> ready = system::awaitInput(replies);
    for (std::size_t i = 0; i < ready.size(); ++i) {
      if (!ready[i]) continue;
      const std::optional<LocalWorker::Reply> reply = workers_[i]->hear();
      if (!reply) {
        recoverFromDeath(*std::exchange(workers_[i], nullptr));
        continue;
      }
      if (!reply->other.empty()) place_.observer.relay(reply->other);
      if (reply->finished > 0) deaths_ = 0;
      done_ += reply->finished;
    }
  }

  // A run whose JVM is killed, usually for lack of memory, must not stop the other runs.
  void recoverFromDeath(LocalWorker& worker) {
    const system::Exit exit = worker.wait();
    const std::string message = "java " + exit.description();
    if (exit.signal == 0 || ++deaths_ > kDeathsTolerated) {
      throw Failure(Status::Machine, message, kHowToResume);
    }
    if (worker.isIdle()) return;
    const RunNumber run = worker.runs().front();
    returned_.insert(returned_.end(), worker.runs().begin() + 1, worker.runs().end());
    system::PendingFile journal(place_.folder.work() / concat("killed-", run, kJournalSuffix));
    journal.write(formatRecord(run, {Ending::MachineFault, "", message}));
    journal.commit();
    ++done_;
  }

  Workplace place_;
  system::Command command_;
  std::vector<std::unique_ptr<LocalWorker>> workers_;  // null where none is running
  const Design* design_ = nullptr;
  RunNumber next_ = 0;
  std::deque<RunNumber> returned_;  // that a dead worker had not begun
  std::int64_t done_ = 0;
  int deaths_ = 0;
};

}  // namespace

std::unique_ptr<Workers> localWorkers(Workplace place) {
  return std::make_unique<Pool>(std::move(place));
}

}  // namespace simc::study
