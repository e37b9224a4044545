// This is simc's end of one JVM that runs simrt.StudyWorker. The JVM takes a line for each run and
// writes the rows to a journal. Through its results channel it answers with an empty line when they
// are there, and during a long run with lines that say how many millionths of it are done.

#pragma once

#include <chrono>
#include <cstddef>
#include <deque>
#include <optional>
#include <string>

#include "study/runs/design.h"
#include "system/process.h"
#include "toolchain/results_channel.h"

namespace simc::study {

class LocalWorker {
 public:
  struct Reply {
    std::int64_t finished = 0;  // runs
    std::string other;          // what the JVM wrote of its own accord
  };

  explicit LocalWorker(const system::Command& command);

  // How many more runs it should be given now. Short runs are queued, so that the JVM never waits
  // for simc; long ones are given singly, so that the workers end together.
  std::size_t runsWanted() const;
  void add(RunNumber run, const std::string& order);
  // Passes on what has been added. If the worker has died, the end of its replies will say so.
  void send();

  // Those that it has not finished. It is making the first.
  const std::deque<RunNumber>& runs() const { return runs_; }
  bool isIdle() const { return runs_.empty(); }
  double shareOfRun() const { return share_; }

  // Call `hear` when this descriptor can be read. It gives nothing once the JVM has ended.
  int replies() const { return replies_.reader.number(); }
  std::optional<Reply> hear();
  system::Exit wait() { return process_.wait(); }

 private:
  using Clock = std::chrono::steady_clock;

  void pace(std::int64_t finished);

  system::Pipe orders_;
  system::Pipe replies_;
  system::Process process_;
  toolchain::FrameReader frames_;
  std::string unsent_;
  std::string unread_;
  std::deque<RunNumber> runs_;
  std::size_t depth_ = 1;  // of its queue
  std::size_t longestOrder_ = 1;
  double share_ = 0;
  Clock::time_point since_ = Clock::now();  // when it began the run that it is making
};

}  // namespace simc::study
