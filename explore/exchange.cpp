// The session waits on descriptors, so a request wakes it through a pipe. The server's threads wait
// on a condition, or on the promise of their request.

#include "explore/exchange.h"

#include <chrono>
#include <utility>

namespace simc::explore {

std::vector<Exchange::Request> Exchange::takeRequests() {
  system::readSome(doorbell());
  const std::lock_guard lock(mutex_);
  return std::exchange(requests_, {});
}

void Exchange::publishState(std::int64_t version, std::string message) {
  const std::lock_guard lock(mutex_);
  version_ = version;
  state_ = std::move(message);
  published_.notify_all();
}

void Exchange::publishPlots(std::string message) {
  const std::lock_guard lock(mutex_);
  plots_ = std::move(message);
}

std::optional<Exchange::Receipt> Exchange::submit(Change change) {
  std::future<Receipt> receipt;
  {
    const std::lock_guard lock(mutex_);
    if (closed_) return std::nullopt;
    requests_.push_back({std::move(change), {}});
    receipt = requests_.back().answer.get_future();
  }
  system::writeAll(doorbell_.writer.number(), "!");
  try {
    return receipt.get();
  } catch (const std::future_error&) {
    return std::nullopt;  // the request was dropped unanswered
  }
}

std::string Exchange::awaitState(std::int64_t seen) {
  // A page that has been closed holds one of the server's threads for this long.
  constexpr std::chrono::seconds kLongestWait(10);
  std::unique_lock lock(mutex_);
  published_.wait_for(lock, kLongestWait, [&] { return version_ > seen || closed_; });
  return state_;
}

std::string Exchange::plots() const {
  const std::lock_guard lock(mutex_);
  return plots_;
}

void Exchange::close() {
  const std::lock_guard lock(mutex_);
  closed_ = true;
  requests_.clear();
  published_.notify_all();
}

}  // namespace simc::explore
