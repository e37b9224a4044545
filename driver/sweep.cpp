// This is `simc sweep`. It hands the compiled model to study/, and shows on the console what the
// study has to tell.

#include "study/sweep.h"

#include "driver/commands.h"
#include "driver/console.h"
#include "driver/progress.h"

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
  void relay(std::string_view text) override { console::relay(text); }

  void beginRuns(std::int64_t done, std::int64_t total) override {
    bar_.emplace(barWanted_, done, total);
  }
  void progress(std::int64_t done) override {
    if (bar_) bar_->update(done);
  }
  void endRuns() override { bar_.reset(); }

 private:
  std::optional<bool> barWanted_;
  std::optional<Progress> bar_;
};

}  // namespace

Status perform(const SweepRequest& request) {
  const Compilation compilation(request.model);
  const study::Subject subject{compilation.program(), compilation.model(),
                               request.model.input.scenario, request.model.input.importFolders};
  ConsoleObserver observer(request.progress);
  return study::sweep(subject, request.study, observer);
}

}  // namespace simc::driver
