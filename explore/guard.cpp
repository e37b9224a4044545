// The secret keeps out other users. The check of Host keeps out a site that has pointed its own
// name at this machine, and that of Origin a site that has somehow learnt the address.

#include "explore/guard.h"

#include <unistd.h>

#include <array>

#include "support/fields.h"
#include "support/text.h"
#include "system/failure.h"

namespace simc::explore {
namespace {

std::string drawSecret() {
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::array<unsigned char, 16> bytes{};
  if (getentropy(bytes.data(), bytes.size()) != 0) throwSystemError(errno, "cannot draw a secret");
  std::string secret;
  for (const unsigned char byte : bytes) secret += concat(kDigits[byte / 16], kDigits[byte % 16]);
  return secret;
}

// A body must say its length, since one in chunks or compressed could be of any size.
std::optional<Rejection> checkBody(const httplib::Request& request) {
  if (request.has_header("Transfer-Encoding") || request.has_header("Content-Encoding")) {
    return Rejection{400, "a body must be sent plainly"};
  }
  if (request.method != "POST") return std::nullopt;
  const auto length = numberIn<std::size_t>(request.get_header_value("Content-Length"));
  if (!length) return Rejection{411, "a body must say its length"};
  if (*length > kMostBodyBytes) return Rejection{413, "the body is too large"};
  if (request.get_header_value("Content-Type") != "application/json") {
    return Rejection{415, "the body must be application/json"};
  }
  return std::nullopt;
}

}  // namespace

Guard::Guard(int port) : port_(port), root_(concat('/', drawSecret(), '/')) {}

std::optional<Rejection> Guard::check(const httplib::Request& request) const {
  const std::string host = request.get_header_value("Host");
  if (request.get_header_value_count("Host") != 1 || !isOurs(host)) {
    return Rejection{403, "this server answers only to 127.0.0.1 and localhost"};
  }
  // A browser names the origin of every POST, but not of a page's GET from its own server.
  if ((request.method == "POST" || request.has_header("Origin")) &&
      request.get_header_value("Origin") != "http://" + host) {
    return Rejection{403, "this server answers only to its own page"};
  }
  if (!knowsSecret(request.path)) {
    return Rejection{403, "open the whole address that simc explore printed"};
  }
  if (request.method != "GET" && request.method != "POST") {
    return Rejection{405, "this server takes only GET and POST"};
  }
  return checkBody(request);
}

bool Guard::isOurs(const std::string& host) const {
  constexpr int kDefaultHttpPort = 80;
  const std::string port = port_ == kDefaultHttpPort ? "" : concat(':', port_);
  return host == "127.0.0.1" + port || host == "localhost" + port;
}

// It takes the same time however much of a guess is right.
bool Guard::knowsSecret(const std::string& path) const {
  if (path.size() < root_.size()) return false;
  int difference = 0;
  for (std::size_t i = 0; i < root_.size(); ++i) difference |= path[i] ^ root_[i];
  return difference == 0;
}

}  // namespace simc::explore
