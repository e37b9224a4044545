// This is `simc explore`. It lends the compiler and the console to a session of explore/, which
// goes on until simc is interrupted.

#include <memory>

#include "driver/commands.h"
#include "driver/console.h"
#include "driver/run_commands.h"
#include "explore/session.h"
#include "support/render.h"
#include "system/interrupt.h"
#include "system/seeds.h"

namespace simc::driver {
namespace {

class ConsoleHost : public explore::Host {
 public:
  explicit ConsoleHost(ModelOptions options) : options_(std::move(options)) {}

  explore::Compiled compile(const FileTree& files) override {
    options_.input.files = &files;
    Diagnostics diagnostics(options_.warnings);
    auto compilation = std::make_unique<Compilation>(options_, diagnostics);
    // Until there is a page, the terminal is where the user is looking.
    if (!announced_) {
      console::show(diagnostics);
      // A scenario that cannot even be read is a slip on the command line.
      if (compilation->sources().empty()) throw Failure(Status::Model);
    }
    std::string text = render(diagnostics, false);
    if (diagnostics.failed()) return {std::move(text), std::nullopt};
    latest_ = std::move(compilation);
    return {std::move(text), explore::Compiled::Model{latest_->program(), latest_->model()}};
  }

  void announce(const std::string& address) override {
    announced_ = true;
    console::result(address + '\n');
    if (console::isTerminal()) console::note("open that address in a browser; Ctrl-C ends this");
  }

  void relay(std::string_view text) override { console::relay(text); }

 private:
  ModelOptions options_;
  std::unique_ptr<Compilation> latest_;  // that succeeded
  bool announced_ = false;
};

}  // namespace

Status perform(const ExploreRequest& request) {
  const explore::Options options{
      .title = request.model.input.scenario.filename(),
      .command = commandForPage(request),
      .iterations = request.run.iterations,
      .every = request.run.every,
      .seed = request.run.seed ? *request.run.seed : system::randomSeed(),
      .settings = request.run.settings,
      .ranges = request.ranges,
      .port = request.port};
  ConsoleHost host(request.model);
  try {
    explore::serve(options, host);
  } catch (const system::Interrupted&) {
    return Status::Done;  // that is how it is meant to end, so there is nothing to say
  }
}

}  // namespace simc::driver
