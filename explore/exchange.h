// The exchange is all that the session's thread shares with the server's threads. Changes go in
// through it, and the messages for the page come out.

#pragma once

#include <condition_variable>
#include <cstdint>
#include <future>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "explore/controls.h"
#include "system/descriptor.h"

namespace simc::explore {

class Exchange {
 public:
  struct Receipt {
    std::int64_t version = 0;  // of the first state that has the change
    std::string refusal{};     // empty if the change was made
  };

  struct Request {
    Change change;
    std::promise<Receipt> answer;
  };

  // For the session. Call `takeRequests` when the doorbell can be read.
  int doorbell() const { return doorbell_.reader.number(); }
  std::vector<Request> takeRequests();
  void publishState(std::int64_t version, std::string message);
  void publishPlots(std::string message);

  // For the server. This waits for the session, and gives nothing if that has ended.
  std::optional<Receipt> submit(Change change);
  // Gives the state as soon as it is newer than that version, and after some seconds anyway.
  std::string awaitState(std::int64_t seen);
  std::string plots() const;
  // Ends all waiting, now and later.
  void close();

 private:
  system::Pipe doorbell_;

  mutable std::mutex mutex_;  // guards all that follows
  std::condition_variable published_;
  std::vector<Request> requests_;
  std::int64_t version_ = 0;
  std::string state_ = "null";
  std::string plots_ = "null";
  bool closed_ = false;
};

}  // namespace simc::explore
