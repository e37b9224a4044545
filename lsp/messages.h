// These are the messages of JSON-RPC: what a frame from the editor turns out to be, and the frames
// that go back to it.

#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <utility>

#include "lsp/frames.h"
#include "lsp/refusal.h"

namespace simc::lsp {

using Json = nlohmann::json;

struct Message {
  // A request has one, which is null if it could not be read. A notification has none.
  std::optional<Json> id{};
  std::string method{};
  Json params{};
  // The answer, if it is known without trying: the message is malformed, or has been cancelled.
  std::optional<Refusal> refusal{};
};

// Gives nothing for a response, since the server never waits for one.
std::optional<Message> messageIn(const Frame& frame);

// Collects the frames that are to be sent.
class Outbox {
 public:
  void respond(const Json& id, Json result);
  void refuse(const Json& id, const Refusal& refusal);
  void notify(const char* method, Json params);
  void request(const char* method, Json params);

  std::string take() { return std::exchange(bytes_, ""); }

 private:
  void send(Json message);

  std::string bytes_;
  int requests_ = 0;
};

}  // namespace simc::lsp
