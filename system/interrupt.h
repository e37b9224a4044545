// Ctrl-C, SIGTERM and SIGHUP end simc at once, except while it has something to clean up. Then they
// become an exception, and simc dies of the signal once the stack has been unwound.

#pragma once

#include <chrono>
#include <exception>
#include <vector>

namespace simc::system {

class Interrupted : public std::exception {};

void installSignalHandlers();

// Held by every owner of a temporary file or a child process.
class InterruptGuard {
 public:
  InterruptGuard();
  InterruptGuard(const InterruptGuard&) = delete;
  InterruptGuard& operator=(const InterruptGuard&) = delete;
  ~InterruptGuard();
};

// Lets a clean-up wait for a child of its own, until there is a second signal.
class InterruptPause {
 public:
  InterruptPause();
  InterruptPause(const InterruptPause&) = delete;
  InterruptPause& operator=(const InterruptPause&) = delete;
  ~InterruptPause();

  int signal() const { return signal_; }

 private:
  int signal_;
};

void throwIfInterrupted();

// If there was a signal, does not return. Shells and Make stop only for a child that died of it.
void dieIfInterrupted();

// Tells which descriptors can be read, or are at their end, as soon as one is or time is up.
// Negative ones are ignored. Throws Interrupted.
std::vector<bool> awaitInput(const std::vector<int>& descriptors,
                             std::chrono::milliseconds atMost = std::chrono::seconds(1));

}  // namespace simc::system
