// This is the HTTP server of a session. It listens on loopback, and all that it serves is either
// part of simc or a message from the exchange; it never opens a file. Its paths follow the secret:
//
//   GET   (nothing), and the page's scripts and styles
//   GET   state?seen=VERSION    waits for a newer state
//   GET   plots                 those of the latest run that succeeded
//   POST  change                gives the version of the first state that has it

#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "explore/exchange.h"

namespace simc::explore {

class Server {
 public:
  // Port 0 stands for any that is free. Throws Failure.
  Server(Exchange& exchange, std::uint16_t port);
  // Closes the exchange.
  ~Server();

  // The page's, with the secret.
  std::string address() const;

 private:
  class Http;
  std::unique_ptr<Http> http_;
};

}  // namespace simc::explore
