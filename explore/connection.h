// cpp-httplib reads each request through a Connection. Its own stream would take headers of any
// total size, at any pace, and would hold up the end of simc for as long as a browser keeps an idle
// connection open. This one has a budget of bytes and of time, and gives up when the server closes.

#pragma once

#include <httplib.h>

#include <chrono>
#include <cstddef>
#include <string>

#include "system/descriptor.h"

namespace simc::explore {

class Connection final : public httplib::Stream {
 public:
  // Owns the socket. All waiting ends when `closing` can be read.
  Connection(int socket, int closing);
  ~Connection() override;

  bool is_readable() const override;
  bool is_writable() const override;
  ssize_t read(char* to, std::size_t size) override;
  ssize_t write(const char* from, std::size_t size) override;
  socket_t socket() const override { return socket_.number(); }

  // Both ends are on loopback, and nothing asks which.
  void get_remote_ip_and_port(std::string& /*ip*/, int& /*port*/) const override {}
  void get_local_ip_and_port(std::string& /*ip*/, int& /*port*/) const override {}

 private:
  using Clock = std::chrono::steady_clock;

  bool await(short event, Clock::time_point deadline) const;
  bool receive();

  system::Descriptor socket_;
  int closing_;
  Clock::time_point deadline_;  // for the whole request
  std::string received_;
  std::size_t taken_ = 0;
};

}  // namespace simc::explore
