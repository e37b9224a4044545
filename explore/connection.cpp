// The socket never blocks. Every wait is a poll of it and of the descriptor that tells of the end.

#include "explore/connection.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>

#include <array>

#include "explore/guard.h"

namespace simc::explore {
namespace {

// A browser sends along the cookies of every other server on localhost.
constexpr std::size_t kMostRequestBytes = kMostBodyBytes + (64 << 10);
constexpr std::chrono::seconds kLongestTransfer(10);
constexpr std::chrono::seconds kLongestFarewell(1);

}  // namespace

Connection::Connection(int socket, int closing)
    : socket_(socket), closing_(closing), deadline_(Clock::now() + kLongestTransfer) {
  fcntl(socket, F_SETFD, FD_CLOEXEC);
  fcntl(socket, F_SETFL, O_NONBLOCK);
}

// Closing a socket that has unread bytes resets it, and the client might never see why its request
// was refused. So the rest is read first, within the budget.
Connection::~Connection() {
  shutdown(socket_.number(), SHUT_WR);
  deadline_ = Clock::now() + kLongestFarewell;
  while (receive()) {
  }
}

bool Connection::is_readable() const {
  return taken_ < received_.size() || await(POLLIN, deadline_);
}

bool Connection::is_writable() const { return await(POLLOUT, Clock::now() + kLongestTransfer); }

ssize_t Connection::read(char* to, std::size_t size) {
  if (taken_ == received_.size() && !receive()) return -1;
  const std::size_t copied = received_.copy(to, size, taken_);
  taken_ += copied;
  return static_cast<ssize_t>(copied);
}

ssize_t Connection::write(const char* from, std::size_t size) {
  return is_writable() ? send(socket_.number(), from, size, 0) : -1;
}

bool Connection::await(short event, Clock::time_point deadline) const {
  const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
  std::array<pollfd, 2> watched = {{{socket_.number(), event, 0}, {closing_, POLLIN, 0}}};
  return left > 0 && poll(watched.data(), watched.size(), static_cast<int>(left)) > 0 &&
         watched[1].revents == 0;
}

bool Connection::receive() {
  if (received_.size() >= kMostRequestBytes || !await(POLLIN, deadline_)) return false;
  std::array<char, 4096> chunk;
  const ssize_t got = recv(socket_.number(), chunk.data(), chunk.size(), 0);
  if (got > 0) received_.append(chunk.data(), static_cast<std::size_t>(got));
  return got > 0;
}

}  // namespace simc::explore
