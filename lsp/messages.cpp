// This file parses the body of a frame, and holds it to the shape of a message.

#include "lsp/messages.h"

#include <algorithm>
#include <charconv>

#include "support/encoding.h"

namespace simc::lsp {
namespace {

// Copying and comparing JSON recurse. No message of the protocol comes near this.
constexpr int kJsonDepth = 200;

constexpr std::size_t kEscapeLength = 6;

// Whether the text begins with a \u escape of one of the 1,024 units from `first`.
bool escapesSurrogate(std::string_view text, unsigned first) {
  if (text.size() < kEscapeLength || !text.starts_with("\\u")) return false;
  unsigned unit = 0;
  std::from_chars(text.data() + 2, text.data() + kEscapeLength, unit, 16);
  return unit >= first && unit < first + 0x400;
}

// An editor's buffer can hold half a surrogate pair, or bytes that are not UTF-8. The JSON parser
// would refuse the whole change, so each becomes U+FFFD, which keeps the positions after it.
std::string withValidCharacters(std::string_view body) {
  std::string valid;
  valid.reserve(body.size());
  while (!body.empty()) {
    std::size_t length = 0;
    bool broken = nextCharacter(body, length) == kReplacementCharacter;
    if (body.starts_with("\\\\")) {
      length = 2;
    } else if (escapesSurrogate(body, 0xD800)) {
      broken = !escapesSurrogate(body.substr(kEscapeLength), 0xDC00);
      length = broken ? kEscapeLength : 2 * kEscapeLength;
    } else if (escapesSurrogate(body, 0xDC00)) {
      broken = true;
      length = kEscapeLength;
    }
    valid += broken ? "\uFFFD" : body.substr(0, length);
    body.remove_prefix(length);
  }
  return valid;
}

bool isDeeperThan(int depth, const Json& value) {
  if (!value.is_structured()) return false;
  return depth == 0 || std::any_of(value.begin(), value.end(),
                                   [&](const Json& part) { return isDeeperThan(depth - 1, part); });
}

Message malformed(Json id, ErrorCode code, const std::string& reason) {
  return {.id = std::optional<Json>(std::in_place, std::move(id)),
          .refusal = Refusal(reason, code)};
}

}  // namespace

std::optional<Message> messageIn(const Frame& frame) {
  if (!frame.fault.empty()) return malformed(nullptr, ErrorCode::ParseError, frame.fault);
  Json body = Json::parse(withValidCharacters(frame.body), nullptr, false);
  if (body.is_discarded() || isDeeperThan(kJsonDepth, body)) {
    return malformed(nullptr, ErrorCode::ParseError,
                     "the body is not JSON, or is nested too deeply");
  }
  constexpr ErrorCode kInvalid = ErrorCode::InvalidRequest;
  if (!body.is_object()) return malformed(nullptr, kInvalid, "a message must be an object");
  if (!body.contains("method") && (body.contains("result") || body.contains("error"))) {
    return std::nullopt;
  }

  const bool isRequest = body.contains("id");
  const Json id = body["id"];
  if (isRequest && !id.is_string() && !id.is_number_integer()) {
    return malformed(nullptr, kInvalid, "an id must be an integer or a string");
  }
  if (body["jsonrpc"] != "2.0") return malformed(id, kInvalid, "'jsonrpc' must be \"2.0\"");
  if (!body["method"].is_string()) return malformed(id, kInvalid, "'method' must be a string");

  Message message{.method = body["method"].get<std::string>(), .params = std::move(body["params"])};
  if (isRequest) message.id.emplace(id);
  return message;
}

void Outbox::respond(const Json& id, Json result) {
  send({{"id", id}, {"result", std::move(result)}});
}

void Outbox::refuse(const Json& id, const Refusal& refusal) {
  send({{"id", id}, {"error", {{"code", refusal.code()}, {"message", refusal.what()}}}});
}

void Outbox::notify(const char* method, Json params) {
  send({{"method", method}, {"params", std::move(params)}});
}

void Outbox::request(const char* method, Json params) {
  send({{"id", ++requests_}, {"method", method}, {"params", std::move(params)}});
}

// The name of a file need not be UTF-8.
void Outbox::send(Json message) {
  message["jsonrpc"] = "2.0";
  bytes_ += framed(message.dump(-1, ' ', false, Json::error_handler_t::replace));
}

}  // namespace simc::lsp
