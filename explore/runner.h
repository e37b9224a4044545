// A runner makes the runs of one compilation in a JVM that it keeps warm. Only the latest order
// matters: a new one cancels the run before it. The JVM is replaced only if that run does not
// respond, or if the JVM has run out of memory or died.

#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <string>

#include "explore/order.h"
#include "explore/session.h"
#include "explore/worker.h"
#include "report/report.h"
#include "system/failure.h"
#include "system/temporary_folder.h"
#include "toolchain/jasmin.h"
#include "toolchain/java.h"

namespace simc::explore {

// Making one throws Failure if a program is missing.
struct Tools {
  system::Command java = toolchain::findJava();
  system::Command jasmin = toolchain::findJasmin();
};

class Runner {
 public:
  // Assembles the model. Throws Failure.
  Runner(const Tools& tools, const toolchain::CompiledModel& model, const Options& options,
         Host& host);

  void request(Order order);

  // Call `attend` when this descriptor can be read, and many times a second anyway. It gives the
  // result of a run that has ended without being cancelled.
  int answers() const { return worker_ ? worker_->answers() : -1; }
  std::optional<Result> attend(bool readable);

  Progress progress() const;

 private:
  using Clock = std::chrono::steady_clock;

  struct Run {
    Result result;
    report::RunReport report{{}};
    Clock::time_point started = Clock::now();
    Clock::time_point lastHeard = started;
    int percent = 0;
    bool warm = false;  // its JVM has made a run before
    bool begun = false;
    bool cancelled = false;
    std::optional<Status> ending{};
  };

  void startNext();
  void hear(Worker& worker);
  static void note(Run& run, const Answer& answer);
  void hurry(Run& run);
  std::optional<Result> finish();
  std::filesystem::path film() const { return folder_.path() / "film.jsonl"; }

  const Options& options_;
  Host& host_;
  system::TemporaryFolder folder_;
  system::Command command_;
  std::unique_ptr<Worker> worker_;  // null until a run needs one
  std::string lastWords_;           // what it has written of its own accord during this run
  std::unique_ptr<Run> run_;        // null if there is none
  std::optional<Order> next_;
  Clock::duration lastDuration_{};  // of a warm run that succeeded
};

}  // namespace simc::explore
