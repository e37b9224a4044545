// This is simc's end of the JVM that runs simrt.ExploreWorker, which makes one run at a time.
//
// An order is a line of words: the names of the globals that are asked for, joined by commas, and
// then the run's arguments. The line "cancel" ends the run at its next checkpoint. The answers come
// through the results channel. Each is a letter, a length, a line end, and that many bytes.

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "system/descriptor.h"
#include "system/process.h"
#include "toolchain/results_channel.h"

namespace simc::explore {

struct Answer {
  enum class Kind : char {
    Begun = 'b',
    Values = 'v',    // a line of NAME=NUMBER for each global that was asked for
    Rows = 'r',      // a piece of the summary
    Progress = 'p',  // how many millionths of the run are done
    Ended = 'e',     // the exit status, a space, and any message
  };

  Kind kind;
  std::string text;
};

class Worker {
 public:
  struct Heard {
    std::vector<Answer> answers;
    std::string other;  // what the JVM wrote of its own accord
  };

  explicit Worker(const system::Command& command);

  // If the JVM has died, the end of its answers will say so.
  void start(const std::vector<std::string>& asked,
             const std::vector<std::string>& arguments) const;
  void cancel() const;

  // Call `hear` when this descriptor can be read. It gives nothing once the JVM has ended.
  int answers() const { return answers_.reader.number(); }
  std::optional<Heard> hear();
  system::Exit wait() { return process_.wait(); }

 private:
  system::Pipe orders_;
  system::Pipe answers_;
  system::Process process_;
  toolchain::FrameReader frames_;
  std::string unread_;  // the start of an answer
};

}  // namespace simc::explore
