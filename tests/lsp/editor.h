// This is a pretend editor for the tests of the language server. It talks to a server in the same
// process, in real frames, about files in a temporary folder. A place is given as a piece of the
// text with a '$' in it, which suits only ASCII; the tests of positions write their numbers out.
#pragma once

#include <map>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "lsp/server.h"
#include "tests/harness/workspace.h"

namespace simc::test {

using Json = nlohmann::json;
using Lines = std::vector<std::string>;

std::string frameOf(const std::string& body);
std::string frameOf(const Json& message);
Json requestMessage(const Json& id, const std::string& method, const Json& params = nullptr);
Json notification(const std::string& method, const Json& params = nullptr);
// Throws unless the bytes are nothing but whole frames.
std::vector<Json> messagesIn(std::string_view bytes);

Json positionAt(int line, int character);
Json rangeAt(int line, int character, int endLine, int endCharacter);
// "2:4-2:9", counted from 0 as on the wire.
std::string shown(const Json& range);

// Those of a modern editor.
Json allCapabilities();

class Editor {
 public:
  explicit Editor(const Json& capabilities = allCapabilities(), lsp::Options options = {});

  const Workspace& disk() const { return disk_; }
  const Json& serverCapabilities() const { return serverCapabilities_; }
  std::string uri(const std::string& name) const;

  // Sends the bytes all at once, and gives what the server says until it is idle.
  std::vector<Json> exchange(const std::string& bytes);
  void notify(const std::string& method, const Json& params);
  // The whole response.
  Json request(const std::string& method, const Json& params);
  // All that the server has said.
  const std::vector<Json>& heard() const { return heard_; }

  void open(const std::string& name, const std::string& text, const char* language = "siml");
  void retype(const std::string& name, const std::string& text);
  void close(const std::string& name);

  Json document(const std::string& name) const { return {{"textDocument", {{"uri", uri(name)}}}}; }
  Json at(const std::string& name, const std::string& marked) const;
  // The result of "textDocument/" + method. Throws if there is an error.
  Json ask(const std::string& method, const Json& params);

  // As they were last published, or null.
  Json diagnostics(const std::string& name) const;
  // Each as its range and its message.
  Lines problems(const std::string& name) const;
  // "a.model 2:4-2:9".
  std::string where(const Json& location) const;
  // The files that the edit changes, as they would be.
  std::map<std::string, std::string> applied(const Json& edit) const;

 private:
  std::string textOf(const std::string& name) const;
  std::string nameOf(const std::string& address) const { return address.substr(uri("").size()); }

  Workspace disk_;
  lsp::Server server_;
  Json serverCapabilities_;
  std::vector<Json> heard_;
  std::map<std::string, std::string> texts_;
  int counter_ = 0;  // for ids and versions
};

}  // namespace simc::test
