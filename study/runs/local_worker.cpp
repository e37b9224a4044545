// This sends orders to one JVM, reads its answers, and judges from their pace how many runs it can
// have in its queue.

#include "study/runs/local_worker.h"

#include <algorithm>

#include "support/fields.h"

namespace simc::study {
namespace {

// A queue holds about this much work.
constexpr std::chrono::duration<double> kQueuedTime = std::chrono::milliseconds(20);
// Its orders fit into any pipe, so that simc never waits to write while the JVM does the same.
constexpr std::size_t kQueuedBytes = 4096;

}  // namespace

LocalWorker::LocalWorker(const system::Command& command)
    : process_(command, {.input = orders_.reader.number(), .output = replies_.writer.number()}) {
  orders_.reader.close();
  replies_.writer.close();
}

std::size_t LocalWorker::runsWanted() const {
  return runs_.size() <= depth_ / 2 ? depth_ - runs_.size() : 0;
}

void LocalWorker::add(RunNumber run, const std::string& order) {
  if (isIdle()) since_ = Clock::now();
  runs_.push_back(run);
  unsent_ += order;
  longestOrder_ = std::max(longestOrder_, order.size());
}

void LocalWorker::send() {
  if (!unsent_.empty()) system::writeAll(orders_.writer.number(), unsent_);
  unsent_.clear();
}

std::optional<LocalWorker::Reply> LocalWorker::hear() {
  const std::string bytes = system::readSome(replies());
  if (bytes.empty()) return std::nullopt;
  auto [answers, other] = frames_.feed(bytes);
  Reply reply{0, std::move(other)};
  unread_ += answers;
  std::string_view lines(unread_.data(), unread_.rfind('\n') + 1);
  const std::size_t used = lines.size();
  while (!lines.empty() && !isIdle()) {
    const std::string_view line = takeLine(lines);
    share_ = numberIn<int>(line).value_or(0) / 1e6;
    if (!line.empty()) continue;
    runs_.pop_front();
    ++reply.finished;
  }
  unread_.erase(0, used);
  if (reply.finished > 0) pace(reply.finished);
  return reply;
}

// The queue grows by one for each run, so a single quick one among slow ones does little harm.
void LocalWorker::pace(std::int64_t finished) {
  const Clock::time_point now = Clock::now();
  const auto each = (now - since_) / finished + Clock::duration(1);
  since_ = now;
  const auto affordable = static_cast<std::size_t>(kQueuedTime / each);
  const std::size_t grown = depth_ + static_cast<std::size_t>(finished);
  depth_ = std::max<std::size_t>(std::min({affordable, grown, kQueuedBytes / longestOrder_}), 1);
}

}  // namespace simc::study
