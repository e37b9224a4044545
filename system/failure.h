// Code that cannot go on throws a Failure, and driver/main.cpp prints it and exits with its status.
// It is outside the namespace `system` because it is the common word of all the folders that use
// this one.

#pragma once

#include <cerrno>
#include <stdexcept>
#include <string>
#include <system_error>
#include <utility>

namespace simc {

// The exit status, which says who is at fault.
enum class Status { Done = 0, Model = 1, Usage = 2, Machine = 3 };

// The message is empty if the user has already been told. The hint says what to do next, and
// `quoted` holds lines that another program wrote. Any other exception is the machine's fault.
class Failure : public std::runtime_error {
 public:
  explicit Failure(Status status, const std::string& message = "", std::string hint = "",
                   std::string quoted = "")
      : std::runtime_error(message),
        status_(status),
        hint_(std::move(hint)),
        quoted_(std::move(quoted)) {}

  Status status() const { return status_; }
  const std::string& hint() const { return hint_; }
  const std::string& quoted() const { return quoted_; }

 private:
  Status status_;
  std::string hint_;
  std::string quoted_;
};

[[noreturn]] inline void throwSystemError(int cause, const std::string& what) {
  throw std::system_error(cause, std::generic_category(), what);
}

}  // namespace simc
