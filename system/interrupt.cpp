// The signal handler only notes a signal while a guard is held. Every wait goes through
// `awaitInput`, which turns that note into an exception.

#include "system/interrupt.h"

#include <poll.h>

#include <atomic>
#include <csignal>

#include "system/failure.h"

namespace simc::system {
namespace {

std::atomic<int> guards = 0;
std::atomic<int> received = 0;

void dieOf(int signal) {
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void onSignal(int signal) {
  if (guards == 0) dieOf(signal);
  received = signal;
}

}  // namespace

void installSignalHandlers() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;  // as under nohup
    action.sa_handler = onSignal;
    action.sa_flags = 0;  // no restart, or a named pipe with no reader would hold us for ever
    sigaction(signal, &action, nullptr);
  }
  // A closed pipe and a file past `ulimit -f` are then errors of the write, which can clean up.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  // If whoever started us ignores it, our children would leave no exit status.
  std::signal(SIGCHLD, SIG_DFL);
}

InterruptGuard::InterruptGuard() { ++guards; }
InterruptGuard::~InterruptGuard() { --guards; }

InterruptPause::InterruptPause() : signal_(received.exchange(0)) {}
InterruptPause::~InterruptPause() { received = signal_; }

void throwIfInterrupted() {
  if (received != 0) throw Interrupted();
}

void dieIfInterrupted() {
  if (received != 0) dieOf(received);
}

std::vector<bool> awaitInput(const std::vector<int>& descriptors,
                             std::chrono::milliseconds atMost) {
  std::vector<pollfd> watched;
  watched.reserve(descriptors.size());
  for (const int descriptor : descriptors) watched.push_back({descriptor, POLLIN, 0});
  throwIfInterrupted();
  // A signal ends the wait; one that comes just before it is noticed when time is up.
  if (poll(watched.data(), watched.size(), static_cast<int>(atMost.count())) < 0 &&
      errno != EINTR) {
    throwSystemError(errno, "cannot wait for a child process");
  }
  throwIfInterrupted();
  std::vector<bool> ready;
  ready.reserve(watched.size());
  for (const pollfd& one : watched) ready.push_back(one.revents != 0);
  return ready;
}

}  // namespace simc::system
