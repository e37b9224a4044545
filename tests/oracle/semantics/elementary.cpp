// This file calls the C library, or puts a question to StrictMaths.java. That JVM starts with the
// first question, and ends when this process closes its socket.
#include "tests/oracle/semantics/elementary.h"

#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <map>
#include <stdexcept>
#include <string>

namespace simc::oracle {
namespace {

double fromTheCLibrary(Elementary function, double x, double y) {
  using enum Elementary;
  switch (function) {
    case Exp: return std::exp(x);
    case Expm1: return std::expm1(x);
    case Log: return std::log(x);
    case Log10: return std::log10(x);
    case Log1p: return std::log1p(x);
    case Sin: return std::sin(x);
    case Cos: return std::cos(x);
    case Tan: return std::tan(x);
    case Tanh: return std::tanh(x);
    case Atan2: return std::atan2(x, y);
    case Pow: break;
  }
  // Unlike C, Java makes no exception for a base of 1.
  return std::abs(x) == 1 && !std::isfinite(y) ? std::nan("") : std::pow(x, y);
}

class StrictMaths {
 public:
  StrictMaths() {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) fail();
    socket_ = ends[0];
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    const std::array<const char*, 5> words{
        "sh", "-c",
        R"(exec "${JAVA:-java}" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData \
           -cp "$0" StrictMaths)",
        SIMC_ORACLE_CLASSES, nullptr};
    const int error = posix_spawnp(&process_, words[0], &actions, nullptr,
                                   const_cast<char* const*>(words.data()), environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    if (error != 0) fail();
  }
  StrictMaths(const StrictMaths&) = delete;
  StrictMaths& operator=(const StrictMaths&) = delete;

  ~StrictMaths() {
    close(socket_);
    waitpid(process_, nullptr, 0);
  }

  // Many objects ask the same, so the latest answers are kept.
  double valueOf(Elementary function, double x, double y) {
    constexpr std::size_t kMostKept = 100'000;
    const std::string question = static_cast<char>(function) + bigEndian(x) + bigEndian(y);
    if (const auto known = answers_.find(question); known != answers_.end()) return known->second;
    if (answers_.size() == kMostKept) answers_.clear();
    return answers_[question] = ask(question);
  }

 private:
  [[noreturn]] static void fail() { throw std::logic_error("StrictMaths.java does not answer"); }

  static std::string bigEndian(double x) {
    const auto bits = std::bit_cast<std::uint64_t>(x);
    std::string bytes;
    for (int shift = 56; shift >= 0; shift -= 8) bytes += static_cast<char>(bits >> shift);
    return bytes;
  }

  double ask(const std::string& question) const {
    std::array<unsigned char, 8> answer{};
    if (send(socket_, question.data(), question.size(), MSG_NOSIGNAL) != std::ssize(question) ||
        recv(socket_, answer.data(), answer.size(), MSG_WAITALL) != std::ssize(answer)) {
      fail();
    }
    std::uint64_t bits = 0;
    for (const unsigned char byte : answer) bits = bits << 8 | byte;
    return std::bit_cast<double>(bits);
  }

  int socket_ = -1;
  pid_t process_ = 0;
  std::map<std::string, double> answers_;
};

}  // namespace

double Functions::operator()(Elementary function, double x, double y) const {
  if (!wide_) return fromTheCLibrary(function, x, y);
  static StrictMaths jvm;
  return jvm.valueOf(function, x, y);
}

}  // namespace simc::oracle
