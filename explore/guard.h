// The guard sees each request before its body is read, and turns away all that does not come from
// the session's own page. Listening on loopback is not enough: other users of the machine can
// connect, and so can any web page that the user's browser shows.

#pragma once

#include <httplib.h>

#include <cstddef>
#include <optional>
#include <string>

namespace simc::explore {

constexpr std::size_t kMostBodyBytes = 64 << 10;

struct Rejection {
  int status;
  const char* reason;
};

class Guard {
 public:
  // Draws a secret of 128 bits.
  explicit Guard(int port);

  // "/SECRET/", with which every path must start.
  const std::string& root() const { return root_; }

  std::optional<Rejection> check(const httplib::Request& request) const;

 private:
  bool isOurs(const std::string& host) const;
  bool knowsSecret(const std::string& path) const;

  int port_;
  std::string root_;
};

}  // namespace simc::explore
