// This writes orders to the JVM, and cuts what comes back into answers.

#include "explore/worker.h"

#include "support/fields.h"

namespace simc::explore {

Worker::Worker(const system::Command& command)
    : process_(command,
               {orders_.reader.number(), answers_.writer.number(), answers_.writer.number()}) {
  orders_.reader.close();
  answers_.writer.close();
}

void Worker::start(const std::vector<std::string>& asked,
                   const std::vector<std::string>& arguments) const {
  std::string order;
  for (const std::string& name : asked) order += name + ',';
  for (const std::string& word : arguments) order += ' ' + word;
  system::writeAll(orders_.writer.number(), order + '\n');
}

void Worker::cancel() const { system::writeAll(orders_.writer.number(), "cancel\n"); }

std::optional<Worker::Heard> Worker::hear() {
  const std::string bytes = system::readSome(answers());
  if (bytes.empty()) return std::nullopt;
  auto [results, other] = frames_.feed(bytes);
  unread_ += results;

  Heard heard{{}, std::move(other)};
  std::string_view rest = unread_;
  for (std::size_t end = 0; (end = rest.find('\n')) != std::string_view::npos;) {
    const std::size_t length = numberIn<std::size_t>(rest.substr(1, end - 1)).value_or(0);
    if (rest.size() - (end + 1) < length) break;
    heard.answers.push_back(
        {Answer::Kind{rest.front()}, std::string(rest.substr(end + 1, length))});
    rest.remove_prefix(end + 1 + length);
  }
  unread_.erase(0, unread_.size() - rest.size());
  return heard;
}

}  // namespace simc::explore
