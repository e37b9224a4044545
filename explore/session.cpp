// This is the loop of a session. It waits for the page, the JVM and the sources, and publishes what
// the page should show after each thing that happens.

#include "explore/session.h"

#include "explore/controls.h"
#include "explore/exchange.h"
#include "explore/messages.h"
#include "explore/runner.h"
#include "explore/server.h"
#include "explore/watched_files.h"
#include "support/text.h"
#include "system/failure.h"
#include "system/shell.h"

namespace simc::explore {
namespace {

// The loop comes round at least this often, to look at the clock.
constexpr std::chrono::milliseconds kTick(50);

class Session {
 public:
  Session(const Options& options, Host& host)
      : options_(options), host_(host), controls_(options), server_(exchange_, options.port) {}

  [[noreturn]] void run() {
    const Compiled first = compile();
    // Later, a setting that does not apply is only dropped. Now it is a slip on the command line.
    if (!dropped_.empty()) throw Failure(dropped_.front());
    publish();
    host_.announce(server_.address());
    assemble(first);
    for (;;) {
      const std::vector<bool> ready =
          system::awaitInput({exchange_.doorbell(), runner_ ? runner_->answers() : -1}, kTick);
      if (ready[0]) takeChanges();
      if (runner_) attendToRun(ready[1]);
      if (sources_.haveChanged()) recompile();
    }
  }

 private:
  Compiled compile() {
    sources_.forget();
    Compiled compiled = host_.compile(sources_);
    dropped_.clear();
    if (compiled.model) dropped_ = controls_.adopt(compiled.model->program);
    warnings_ = compiled.model ? compiled.diagnostics : "";
    for (const Failure& it : dropped_) warnings_ += concat("ignored: ", it.what(), '\n');
    return compiled;
  }

  void assemble(const Compiled& compiled) {
    if (!compiled.model) return fail(compiled.diagnostics);
    try {
      runner_.emplace(tools_, compiled.model->classes, options_, host_);
    } catch (const Failure& failure) {
      return fail(concat(failure.what(), '\n', failure.quoted(), failure.hint()));
    } catch (const std::system_error& error) {
      return fail(error.what());
    }
    ++builds_;
    startRun();
  }

  void recompile() {
    runner_.reset();
    progress_ = {Phase::Compiling};
    publish();
    assemble(compile());
  }

  void takeChanges() {
    for (Exchange::Request& request : exchange_.takeRequests()) {
      try {
        controls_.apply(request.change);
      } catch (const Failure& refusal) {
        request.answer.set_value({.refusal = refusal.what()});
        continue;
      }
      runner_ ? startRun() : publish();
      request.answer.set_value({.version = version_});
    }
  }

  void startRun() {
    if (!runner_) return;
    runner_->request(controls_.order());
    progress_ = runner_->progress();
    publish();
  }

  void attendToRun(bool hasAnswered) {
    if (!runner_) return;
    const std::optional<Result> result = runner_->attend(hasAnswered);
    const Progress before = std::exchange(progress_, runner_->progress());
    if (result) {
      problem_ = result->problem;
      if (problem_.empty()) {
        controls_.learn(result->values);
        exchange_.publishPlots(plotsMessage(++plots_, builds_, *result));
      }
    }
    if (result || progress_ != before) publish();
  }

  void fail(std::string problem) {
    problem_ = std::move(problem);
    progress_ = {Phase::Idle};
    publish();
  }

  std::string command() const {
    std::vector<std::string> words = options_.command;
    const Order order = controls_.order();
    words.insert(words.end(), {"--seed", concat(order.seed)});
    for (const study::Setting& it : order.settings) words.insert(words.end(), {"--set", it.text()});
    words.insert(words.end(), {"--report", "run.html"});
    return system::shellLine(words);
  }

  void publish() {
    const std::string state = stateMessage({.version = ++version_,
                                            .options = options_,
                                            .controls = controls_,
                                            .command = command(),
                                            .progress = progress_,
                                            .problem = problem_,
                                            .warnings = warnings_,
                                            .plots = plots_});
    exchange_.publishState(version_, state);
  }

  const Options& options_;
  Host& host_;
  const Tools tools_;
  WatchedFiles sources_;
  Controls controls_;
  std::vector<Failure> dropped_;  // why the latest model cannot take some settings or ranges
  Exchange exchange_;
  Server server_;
  std::optional<Runner> runner_;  // nothing while the model does not compile

  Progress progress_{Phase::Compiling};
  std::string problem_;  // of the latest compilation or run to have ended
  std::string warnings_;
  std::int64_t version_ = 0;
  std::int64_t builds_ = 0;
  std::int64_t plots_ = 0;
};

}  // namespace

void serve(const Options& options, Host& host) { Session(options, host).run(); }

}  // namespace simc::explore
