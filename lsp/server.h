// This is the entry to the language server, which `simc lsp` runs. It does all its work on the
// caller's thread, which must have the large stack that the compiler needs.

#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "lsp/options.h"

namespace simc::lsp {

// Bytes go in and bytes come out. It works one step at a time, so that its owner can pass on what
// has arrived in between. Changes that have piled up are then compiled once, and a request that is
// still waiting can be cancelled.
class Server {
 public:
  explicit Server(Options options);
  ~Server();

  void receive(std::string_view bytes);

  bool hasWork() const;
  // Deals with one message, or publishes the diagnostics. Gives the bytes to send.
  std::string step();

  bool hasExited() const;
  // Whether the editor has asked for that, as it should before it goes.
  bool isShutDown() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// Serves on those file descriptors until the editor says `exit`, or the input ends. Tells whether
// the server was shut down first.
bool serve(int input, int output, Options options);

}  // namespace simc::lsp
