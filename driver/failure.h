#pragma once

#include <cerrno>
#include <stdexcept>
#include <string>
#include <system_error>

namespace simc::driver {

// The exit status, which says who is at fault.
enum class Status { Done = 0, Model = 1, Usage = 2, Machine = 3 };

// Ends the command with a message, unless that is empty because the user has already been told.
// Any other exception is the machine's fault.
class Failure : public std::runtime_error {
 public:
  explicit Failure(Status status, const std::string& message = "", std::string hint = "")
      : std::runtime_error(message), status_(status), hint_(std::move(hint)) {}

  Status status() const { return status_; }
  const std::string& hint() const { return hint_; }

 private:
  Status status_;
  std::string hint_;
};

[[noreturn]] inline void throwSystemError(int cause, const std::string& what) {
  throw std::system_error(cause, std::generic_category(), what);
}

}  // namespace simc::driver
