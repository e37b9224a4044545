// This forks and executes child processes, and sees to it that none is left behind.

#include "system/process.h"

#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <csignal>
#include <cstdlib>
#include <cstring>

#include "support/text.h"
#include "system/descriptor.h"
#include "system/failure.h"

#ifndef __linux__
extern char** environ;
#endif

namespace simc::system {
namespace {

// Runs in the child, and returns only on failure. It is safe to allocate, since the C library frees
// the allocator's locks in a fork, and no other thread of simc changes the environment.
void become(const Command& command, Streams streams, [[maybe_unused]] pid_t parent) {
#ifdef __linux__
  if (!command.survivesKill) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent) return;
  }
#endif
  if (command.background) setpgid(0, 0);
  std::signal(SIGPIPE, SIG_DFL);
  if (dup2(streams.input, 0) < 0 || dup2(streams.output, 1) < 0 || dup2(streams.error, 2) < 0) {
    return;
  }
  if (!command.folder.empty() && chdir(command.folder.c_str()) != 0) return;
  for (const std::string& name : command.unset) unsetenv(name.c_str());
  for (const auto& [name, value] : command.environment) setenv(name.c_str(), value.c_str(), 1);
  std::vector<std::string> words = command.words;
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  execvp(arguments[0], arguments.data());
}

}  // namespace

void Command::add(const std::vector<std::string>& more) {
  words.insert(words.end(), more.begin(), more.end());
}

std::vector<std::string> variableNames() {
  std::vector<std::string> names;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    names.emplace_back(*entry, std::strcspn(*entry, "="));
  }
  return names;
}

std::string Exit::description() const {
  return signal != 0 ? concat("was killed by signal ", signal, " (", strsignal(signal), ')')
                     : concat("ended with status ", status);
}

Process::Process(const Command& command, Streams streams) : background_(command.background) {
  const std::string cannotStart = "cannot start " + inQuotes(command.words.front());
  Pipe report;  // closed by a successful exec; carries errno otherwise
  const pid_t parent = getpid();
  id_ = fork();
  if (id_ < 0) throwSystemError(errno, cannotStart);
  if (id_ == 0) {
    become(command, streams, parent);
    writeAll(report.writer.number(), std::to_string(errno));
    _exit(EXIT_FAILURE);
  }
  report.writer.close();
  if (const std::string cause = readSome(report.reader.number()); !cause.empty()) {
    waitpid(id_, nullptr, 0);
    throwSystemError(std::stoi(cause), cannotStart);
  }
}

Process::~Process() {
  if (id_ == 0) return;
  // Whatever a child writes is either temporary and ours, or safe to cut off anywhere.
  kill(background_ ? -id_ : id_, SIGKILL);
  waitpid(id_, nullptr, 0);
}

Exit Process::wait() {
  using std::chrono::milliseconds;
  int status = 0;
  // Polling keeps the wait open to interrupts. The pause grows, so that it is always a small
  // share of the time that the child took.
  for (int round = 0; waitpid(id_, &status, WNOHANG) == 0; ++round) {
    awaitInput({}, milliseconds(std::min(1 + round / 100, 50)));
  }
  id_ = 0;
  throwIfInterrupted();  // Ctrl-C reaches the child too, which is then not to blame
  return WIFSIGNALED(status) ? Exit{0, WTERMSIG(status)} : Exit{WEXITSTATUS(status), 0};
}

Captured capture(Command command) {
  command.background = true;
  Pipe output;
  Pipe errors;
  Process process(command,
                  {openNullDevice().number(), output.writer.number(), errors.writer.number()});
  output.writer.close();
  errors.writer.close();

  Captured captured;
  const auto take = [](Descriptor& from, std::string& to) {
    const std::string bytes = readSome(from.number());
    if (bytes.empty()) from.close();
    to += bytes;
  };
  while (output.reader || errors.reader) {
    const auto ready = awaitInput({output.reader.number(), errors.reader.number()});
    if (ready[0]) take(output.reader, captured.output);
    if (ready[1]) take(errors.reader, captured.errors);
  }
  captured.exit = process.wait();
  return captured;
}

}  // namespace simc::system
