// This file queues the messages, decides what is done next, and turns exceptions into answers.

#include "lsp/server.h"

#include <cerrno>
#include <deque>
#include <functional>
#include <utility>

#include "lsp/session.h"
#include "support/text.h"
#include "system/descriptor.h"
#include "system/failure.h"
#include "system/interrupt.h"

namespace simc::lsp {
namespace {

// Gives what went wrong, if anything did. Nothing that the editor sends may end the server.
std::optional<Refusal> attempt(const std::function<void()>& work) {
  try {
    work();
    return std::nullopt;
  } catch (const Refusal& refusal) {
    return refusal;
  } catch (const Json::exception& error) {
    return Refusal(concat("malformed parameters: ", error.what()), ErrorCode::InvalidParams);
  } catch (const std::exception& error) {
    return Refusal(concat("internal error: ", error.what()), ErrorCode::InternalError);
  }
}

}  // namespace

struct Server::State {
  explicit State(Options options) : session(std::move(options), outbox) {}

  void cancel(const Json& id) {
    for (Message& waiting : queue) {
      if (!waiting.id || *waiting.id != id || waiting.refusal) continue;
      waiting.refusal = Refusal("the request was cancelled", ErrorCode::RequestCancelled);
    }
  }

  void respondTo(const Message& request) {
    std::optional<Refusal> refusal = request.refusal;
    if (!refusal) {
      refusal = attempt(
          [&] { outbox.respond(*request.id, session.answer(request.method, request.params)); });
    }
    if (refusal) outbox.refuse(*request.id, *refusal);
  }

  // For work that has no response to carry its error.
  void logFailureOf(std::string_view what, const std::function<void()>& work) {
    constexpr int kError = 1;
    if (const std::optional<Refusal> failure = attempt(work)) {
      outbox.notify("window/logMessage",
                    {{"type", kError}, {"message", concat(what, ": ", failure->what())}});
    }
  }

  FrameReader frames;
  std::deque<Message> queue;
  Outbox outbox;
  Session session;
};

Server::Server(Options options) : state_(std::make_unique<State>(std::move(options))) {}

Server::~Server() = default;

void Server::receive(std::string_view bytes) {
  state_->frames.feed(bytes);
  while (const std::optional<Frame> frame = state_->frames.next()) {
    std::optional<Message> message = messageIn(*frame);
    if (!message) continue;
    if (!message->id && message->method == "$/cancelRequest") {
      state_->cancel(optionalAt(message->params, "/id"));
    } else {
      state_->queue.push_back(std::move(*message));
    }
  }
}

bool Server::hasWork() const {
  return !hasExited() && (!state_->queue.empty() || state_->session.owesDiagnostics());
}

// Diagnostics wait for the changes that follow at once, but go ahead of the next answer.
std::string Server::step() {
  std::deque<Message>& queue = state_->queue;
  const bool changeMayFollow = !queue.empty() && (!queue.front().id || queue.front().refusal);
  if (state_->session.owesDiagnostics() && !changeMayFollow) {
    state_->logFailureOf("checking", [this] { state_->session.publishDiagnostics(); });
  } else if (!queue.empty()) {
    const Message message = std::move(queue.front());
    queue.pop_front();
    if (message.id) {
      state_->respondTo(message);
    } else {
      state_->logFailureOf(message.method,
                           [&] { state_->session.hear(message.method, message.params); });
    }
  }
  return state_->outbox.take();
}

bool Server::hasExited() const { return state_->session.hasExited(); }

bool Server::isShutDown() const { return state_->session.isShutDown(); }

bool serve(int input, int output, Options options) {
  using std::chrono::milliseconds;
  Server server(std::move(options));
  bool inputEnded = false;
  while (server.hasWork() || (!inputEnded && !server.hasExited())) {
    const milliseconds patience(server.hasWork() ? 0 : 60'000);
    if (!inputEnded && system::awaitInput({input}, patience).front()) {
      const std::string bytes = system::readSome(input);
      inputEnded = bytes.empty();
      server.receive(bytes);
    } else if (!system::writeAll(output, server.step())) {
      if (errno == EPIPE) break;
      throwSystemError(errno, "cannot write to the editor");
    }
  }
  return server.isShutDown();
}

}  // namespace simc::lsp
