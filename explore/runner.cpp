// This decides when a run starts, when it is cancelled and when its JVM is given up, and turns its
// rows and its film into plots.

#include "explore/runner.h"

#include <algorithm>
#include <csignal>
#include <utility>

#include "support/fields.h"
#include "support/files.h"
#include "support/text.h"

namespace simc::explore {
namespace {

using namespace std::chrono_literals;

// While runs take less than this, they are left to finish. Otherwise a slider that is being dragged
// would cancel them all, and nothing would be drawn until it stopped.
constexpr auto kQuick = 250ms;
// A cancelled run that is silent for this long costs its JVM, since a cold one is then quicker.
constexpr auto kPatience = 1s;
// Until its first run has begun, a JVM is only starting, which a new one would have to do too.
constexpr auto kPatienceAtStart = 30s;
constexpr auto kStalledAfter = 3s;

constexpr std::size_t kMostLastWords = 4000;

}  // namespace

Runner::Runner(const Tools& tools, const toolchain::CompiledModel& model, const Options& options,
               Host& host)
    : options_(options), host_(host) {
  toolchain::assemble(tools.jasmin, model, folder_.path());
  system::Command java = tools.java;
  java.add({toolchain::resultsOption(std::nullopt), "-Dsimrt.film=" + film().string()});
  command_ = toolchain::runningClass(java, folder_.path(), "simrt.ExploreWorker");
  command_.add({model.mainClass()});
  command_.background = true;
}

void Runner::request(Order order) {
  next_ = std::move(order);
  if (!run_) startNext();
}

std::optional<Result> Runner::attend(bool readable) {
  if (readable && worker_) hear(*worker_);
  if (run_ && !run_->ending && next_) hurry(*run_);
  return run_ && run_->ending ? finish() : std::nullopt;
}

Progress Runner::progress() const {
  if (!run_) return {Phase::Idle};
  if (next_) return {Phase::Running};
  const bool stalled = run_->begun && Clock::now() - run_->lastHeard > kStalledAfter;
  return {stalled ? Phase::Stalled : Phase::Running, run_->percent};
}

void Runner::startNext() {
  if (!next_) return;
  run_ = std::make_unique<Run>();
  run_->result.order = std::move(*next_);
  next_.reset();
  lastWords_.clear();
  const Order& order = run_->result.order;
  std::vector<std::string> arguments = {concat(options_.iterations), "--format=summary",
                                        concat("--every=", options_.every),
                                        concat("--seed=", order.seed)};
  for (const study::Setting& it : order.settings) arguments.push_back("--set=" + it.text());
  run_->warm = worker_ != nullptr;
  if (!worker_) worker_ = std::make_unique<Worker>(command_);
  worker_->start(order.asked, arguments);
}

void Runner::hear(Worker& worker) {
  if (const std::optional<Worker::Heard> heard = worker.hear()) {
    if (!heard->other.empty()) host_.relay(heard->other);
    if (lastWords_.size() < kMostLastWords) lastWords_ += heard->other;
    for (const Answer& answer : heard->answers) {
      if (run_) note(*run_, answer);
    }
    return;
  }
  const system::Exit exit = worker.wait();
  worker_.reset();
  if (!run_) return;
  run_->ending = Status::Machine;
  run_->result.problem =
      concat("java ", exit.description(),
             exit.signal == SIGKILL ? "; the machine may have run out of memory\n" : "\n",
             lastWords_.substr(0, kMostLastWords));
}

void Runner::note(Run& run, const Answer& answer) {
  run.lastHeard = Clock::now();
  std::string_view text = answer.text;
  switch (answer.kind) {
    case Answer::Kind::Begun: run.begun = true; break;
    case Answer::Kind::Values: run.result.values = text; break;
    case Answer::Kind::Rows:
      if (!run.cancelled) run.report.feed(text);
      break;
    case Answer::Kind::Progress: run.percent = numberIn<int>(text).value_or(0) / 10'000; break;
    case Answer::Kind::Ended:
      run.ending = Status{numberIn<int>(takeUntil(text, ' ')).value_or(0)};
      if (run.ending != Status::Done) run.result.problem = text.empty() ? "the run failed" : text;
      break;
  }
}

// Ends a run that another is waiting for.
void Runner::hurry(Run& run) {
  const Clock::time_point now = Clock::now();
  if (!run.cancelled && std::max(now - run.started, lastDuration_) > kQuick) {
    run.cancelled = true;
    worker_->cancel();
  }
  if (now - run.lastHeard > (run.begun ? kPatience : kPatienceAtStart)) {
    run.ending = Status::Machine;
  }
}

std::optional<Result> Runner::finish() {
  const std::unique_ptr<Run> run = std::move(run_);
  if (run->ending == Status::Machine) worker_.reset();
  const bool drawn = !run->cancelled && run->ending == Status::Done;
  if (drawn && run->warm) lastDuration_ = Clock::now() - run->started;
  const std::string frames = drawn && std::filesystem::exists(film()) ? readFile(film()) : "";
  std::filesystem::remove(film());

  // The JVM can be at work on the next run while this one's plots are made.
  startNext();
  if (run->cancelled) return std::nullopt;
  if (drawn) run->result.cards = run->report.cards(frames);
  return std::move(run->result);
}

}  // namespace simc::explore
