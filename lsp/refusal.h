// Code that cannot answer a request throws a Refusal, which the server sends as the error of its
// response. The codes are those of JSON-RPC and of the Language Server Protocol.

#pragma once

#include <stdexcept>
#include <string>

namespace simc::lsp {

enum class ErrorCode {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  InternalError = -32603,
  ServerNotInitialized = -32002,
  RequestCancelled = -32800,
  RequestFailed = -32803,
};

class Refusal : public std::runtime_error {
 public:
  explicit Refusal(const std::string& message, ErrorCode code = ErrorCode::RequestFailed)
      : std::runtime_error(message), code_(code) {}

  ErrorCode code() const { return code_; }

 private:
  ErrorCode code_;
};

}  // namespace simc::lsp
