// This starts other programs and waits for them. Jasmin, the JVM and Slurm's commands all run
// through it.

#pragma once

#include <sys/types.h>

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "system/interrupt.h"

namespace simc::system {

// No shell is involved: each word reaches the program as it is.
struct Command {
  std::vector<std::string> words;  // the first is the program's absolute path
  std::filesystem::path folder{};  // empty for ours
  std::vector<std::pair<std::string, std::string>> environment{};  // added to ours
  std::vector<std::string> unset{};  // variables of ours that it does not get
  // It needs no terminal, so it gets a process group of its own. Ending it then ends whatever a
  // wrapper script has started, too.
  bool background = false;
  bool survivesKill = false;  // it goes on if simc is killed outright

  void add(const std::vector<std::string>& more);
};

// Gives the names of the variables in our environment.
std::vector<std::string> variableNames();

struct Streams {
  int input = 0;
  int output = 1;
  int error = 2;
};

struct Exit {
  int status = 0;
  int signal = 0;  // if one killed it

  bool succeeded() const { return status == 0 && signal == 0; }
  // "ended with status 2", "was killed by signal 9 (Killed)".
  std::string description() const;
};

// A child process. It ends with this object, and on Linux also when simc is killed outright.
class Process {
 public:
  Process(const Command& command, Streams streams);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  // Throws Interrupted.
  Exit wait();

 private:
  InterruptGuard guard_;
  pid_t id_ = 0;
  bool background_;
};

struct Captured {
  Exit exit;
  std::string output;
  std::string errors;
};

// Runs a command to its end, with no input.
Captured capture(Command command);

}  // namespace simc::system
