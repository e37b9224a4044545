// This is the entry to `simc explore`. A session serves a page on this machine, and runs the model
// again whenever a control on that page is moved or a source is saved.
//
// One thread does all the work: it compiles, starts the JVM and reads its results. The server's
// threads only pass messages between it and the page, through an Exchange.

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ir/program.h"
#include "support/file_tree.h"
#include "toolchain/compiled_model.h"

namespace simc::explore {

struct Options {
  std::string title;
  // The words of a `simc run` of this model, without a seed or settings.
  std::vector<std::string> command;
  std::int32_t iterations = 0;
  std::int32_t every = 1;
  std::int64_t seed = 1;
  std::vector<std::string> settings;  // NAME=VALUE
  std::vector<std::string> ranges;    // NAME=LOW:HIGH or NAME=LOW:HIGH:log
  std::uint16_t port = 0;             // 0 for any that is free
};

struct Compiled {
  // Both stay valid until another compilation succeeds.
  struct Model {
    const ir::Program& program;
    toolchain::CompiledModel classes;
  };

  std::string diagnostics;
  std::optional<Model> model;  // nothing after an error
};

// What a session needs of the driver.
class Host {
 public:
  virtual ~Host() = default;

  virtual Compiled compile(const FileTree& files) = 0;
  virtual void announce(const std::string& address) = 0;
  // Takes what a JVM wrote of its own accord.
  virtual void relay(std::string_view text) = 0;
};

// Ends only by throwing: Interrupted, or a Failure if it cannot begin.
[[noreturn]] void serve(const Options& options, Host& host);

}  // namespace simc::explore
