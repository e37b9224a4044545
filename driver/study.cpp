// These are `simc sweep`, `simc sensitivity` and `simc calibrate`. Each hands the compiled model to
// study/, and shows on the console what the study has to tell.

#include "driver/commands.h"
#include "driver/console.h"
#include "driver/progress.h"
#include "support/text.h"

namespace simc::driver {
namespace {

class ConsoleObserver : public study::Observer {
 public:
  explicit ConsoleObserver(std::optional<bool> barWanted) : barWanted_(barWanted) {}

  void note(std::string_view message) override { console::note(message); }
  void warning(std::string_view message) override { console::warning(message); }
  void error(std::string_view message, std::string_view quoted) override {
    console::error(message);
    console::quote(quoted);
  }
  void show(const Diagnostics& diagnostics) override { console::show(diagnostics); }
  void relay(std::string_view text) override { console::relay(text); }

  void beginRuns(std::int64_t done, std::int64_t total, std::string_view round) override {
    if (!bar_) bar_.emplace(barWanted_);
    bar_->begin(done, total, round);
  }
  void progress(std::int64_t done, double underway) override {
    if (bar_) bar_->update(done, underway);
  }
  void endRuns() override { bar_.reset(); }

 private:
  std::optional<bool> barWanted_;
  std::optional<Progress> bar_;
};

}  // namespace

Status perform(const StudyRequest& request) {
  const Compilation compilation(request.model);
  const study::Subject subject{compilation.program(), compilation.model(),
                               request.model.input.scenario, request.model.input.importFolders};
  ConsoleObserver observer(request.progress);
  const Status status = std::visit(
      [&](const auto& kind) { return study::carryOut(subject, request.study, kind, observer); },
      request.kind);
  // A script that watches standard error expects a study that succeeds to say nothing.
  if (status == Status::Done && console::isTerminal()) {
    console::note("the report is " + inQuotes((request.study.folder / "report.html").string()));
  }
  return status;
}

}  // namespace simc::driver
