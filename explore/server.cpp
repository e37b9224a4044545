// This sets cpp-httplib up: its socket, the headers of every response, the guard and the routes.

#include "explore/server.h"

#include <httplib.h>

#include <atomic>
#include <thread>

#include "explore/connection.h"
#include "explore/guard.h"
#include "explore/messages.h"
#include "report/scripts.h"
#include "support/fields.h"
#include "support/text.h"
#include "system/failure.h"

namespace simc::explore {
namespace {

using httplib::Request;
using httplib::Response;

constexpr const char* kLoopback = "127.0.0.1";
// Each open page keeps one waiting for the next state.
constexpr std::size_t kThreads = 16;

httplib::Headers protectiveHeaders() {
  return {{"Content-Security-Policy",
           "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
           "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"},
          {"Referrer-Policy", "no-referrer"},
          {"Cross-Origin-Resource-Policy", "same-origin"},
          {"X-Content-Type-Options", "nosniff"},
          {"Cache-Control", "no-store"}};
}

// The library's default is SO_REUSEPORT, with which two servers would share a port in silence.
void reuseAddressOnly(socket_t socket) {
  const int yes = 1;
  setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
}

// On loopback, compressing a response would take far longer than sending it.
void askForPlainResponse(Request& request) {
  request.headers.erase("Accept-Encoding");
  request.ranges.clear();
}

void say(Response& response, int status, const std::string& text) {
  response.status = status;
  response.set_content(text + '\n', "text/plain; charset=utf-8");
}

}  // namespace

class Server::Http final : public httplib::Server {
 public:
  Http(Exchange& exchange, std::uint16_t port)
      : exchange_(exchange), port_(listenOn(port)), guard_(port_) {
    new_task_queue = [] { return new httplib::ThreadPool(kThreads); };
    set_default_headers(protectiveHeaders());
    set_pre_routing_handler([this](const Request& request, Response& response) {
      const std::optional<Rejection> rejection = guard_.check(request);
      if (rejection) say(response, rejection->status, rejection->reason);
      return rejection ? HandlerResponse::Handled : HandlerResponse::Unhandled;
    });
    routePage();
    routeMessages();
    listener_ = std::thread([this] {
      listen_after_bind();
      ended_ = true;
    });
    // Until then, `stop` would do nothing.
    while (!is_running() && !ended_) std::this_thread::yield();
  }

  ~Http() override {
    closing_.writer.close();
    exchange_.close();
    stop();
    listener_.join();
  }

  std::string address() const { return concat("http://", kLoopback, ':', port_, guard_.root()); }

 private:
  int listenOn(std::uint16_t wanted) {
    set_socket_options(reuseAddressOnly);
    set_tcp_nodelay(true);
    const int port = wanted == 0                       ? bind_to_any_port(kLoopback)
                     : bind_to_port(kLoopback, wanted) ? wanted
                                                       : -1;
    if (port < 0) {
      const std::string cause = std::generic_category().message(errno);
      throw Failure(Status::Machine,
                    concat("cannot listen on ", kLoopback, ':', wanted, ": ", cause),
                    wanted == 0 ? "" : "choose another --port, or leave it out to get a free one");
    }
    // The library's queue holds five connections, and a browser opens more at once.
    ::listen(svr_sock_, SOMAXCONN);
    return port;
  }

  void routePage() {
    const auto route = [this](const char* name, const char* type, std::string_view text) {
      Get(guard_.root() + name,
          [type, text = std::string(text)](const Request&, Response& response) {
            response.set_content(text, concat(type, "; charset=utf-8"));
          });
    };
    route("", "text/html", report::webFile("explore.html"));
    route("page\\.css", "text/css", report::webFile("page.css"));
    route("explore\\.css", "text/css", report::webFile("explore.css"));
    route("chart\\.js", "text/javascript", report::webFile("chart.min.js"));
    route("explore\\.js", "text/javascript", report::joinedModules("explore.js"));
    route("chart-licence\\.txt", "text/plain", report::webFile("chart-licence.txt"));
  }

  void routeMessages() {
    Get(guard_.root() + "state", [this](const Request& request, Response& response) {
      const auto seen = numberIn<std::int64_t>(request.get_param_value("seen"));
      response.set_content(exchange_.awaitState(seen.value_or(0)), "application/json");
    });
    Get(guard_.root() + "plots", [this](const Request&, Response& response) {
      response.set_content(exchange_.plots(), "application/json");
    });
    Post(guard_.root() + "change", [this](const Request& request, Response& response) {
      std::optional<Change> change = changeIn(request.body);
      if (!change) return say(response, 400, "that is not a change");
      const std::optional<Exchange::Receipt> receipt = exchange_.submit(std::move(*change));
      if (!receipt) return say(response, 503, "simc has ended");
      if (!receipt->refusal.empty()) return say(response, 400, receipt->refusal);
      say(response, 200, concat(receipt->version));
    });
  }

  // Each connection carries one request, so the unread body of a refused one is never taken for
  // the next.
  bool process_and_close_socket(socket_t socket) override {
    Connection connection(socket, closing_.reader.number());
    bool closed = false;
    // Later versions of the library also want the addresses of both ends.
    return [&](auto& self) {
      if constexpr (requires { self.process_request(connection, true, closed, nullptr); }) {
        return self.process_request(connection, true, closed, askForPlainResponse);
      } else {
        return self.process_request(connection, "", 0, "", 0, true, closed, askForPlainResponse);
      }
    }(*this);
  }

  Exchange& exchange_;
  system::Pipe closing_;
  const int port_;
  const Guard guard_;
  std::atomic<bool> ended_ = false;
  std::thread listener_;
};

Server::Server(Exchange& exchange, std::uint16_t port)
    : http_(std::make_unique<Http>(exchange, port)) {}
Server::~Server() = default;

std::string Server::address() const { return http_->address(); }

}  // namespace simc::explore
