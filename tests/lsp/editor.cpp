// This file has the pretend editor's own framing and editing, which share no code with the server.
#include "tests/lsp/editor.h"

#include <algorithm>
#include <stdexcept>

#include "support/text.h"

namespace simc::test {
namespace {

std::size_t offsetIn(const std::string& text, const Json& position) {
  std::size_t offset = 0;
  for (int line = position.at("line"); line > 0; --line) offset = text.find('\n', offset) + 1;
  return offset + position.at("character").get<std::size_t>();
}

}  // namespace

std::string frameOf(const std::string& body) {
  return concat("Content-Length: ", body.size(), "\r\n\r\n", body);
}

std::string frameOf(const Json& message) { return frameOf(message.dump()); }

Json notification(const std::string& method, const Json& params) {
  Json message = {{"jsonrpc", "2.0"}, {"method", method}};
  if (!params.is_null()) message["params"] = params;
  return message;
}

Json requestMessage(const Json& id, const std::string& method, const Json& params) {
  Json message = notification(method, params);
  message["id"] = id;
  return message;
}

std::vector<Json> messagesIn(std::string_view bytes) {
  constexpr std::string_view kStart = "Content-Length: ";
  std::vector<Json> messages;
  while (!bytes.empty()) {
    if (!bytes.starts_with(kStart)) throw std::runtime_error(concat("no frame: ", bytes));
    const std::size_t length = std::stoul(std::string(bytes.substr(kStart.size(), 12)));
    const std::size_t body = bytes.find("\r\n\r\n") + 4;
    messages.push_back(Json::parse(std::string(bytes.substr(body, length))));
    bytes = bytes.substr(body + length);
  }
  return messages;
}

Json positionAt(int line, int character) { return {{"line", line}, {"character", character}}; }

Json rangeAt(int line, int character, int endLine, int endCharacter) {
  return {{"start", positionAt(line, character)}, {"end", positionAt(endLine, endCharacter)}};
}

std::string shown(const Json& range) {
  const auto one = [&](const char* end) {
    return concat(range.at(end).at("line").dump(), ':', range.at(end).at("character").dump());
  };
  return concat(one("start"), '-', one("end"));
}

Json allCapabilities() {
  return Json::parse(R"({
    "workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true}},
    "textDocument": {
      "hover": {"contentFormat": ["markdown", "plaintext"]},
      "completion": {"completionItemKind": {"valueSet": [20, 21]}},
      "documentSymbol": {"hierarchicalDocumentSymbolSupport": true, "symbolKind": {"valueSet": [22]}},
      "publishDiagnostics": {"relatedInformation": true},
      "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}},
      "rename": {"prepareSupport": true}}})");
}

Editor::Editor(const Json& capabilities, lsp::Options options) : server_(std::move(options)) {
  const Json params = {
      {"processId", nullptr}, {"rootUri", uri("")}, {"capabilities", capabilities}};
  serverCapabilities_ = request("initialize", params).at("result").at("capabilities");
  notify("initialized", Json::object());
}

std::string Editor::uri(const std::string& name) const {
  return concat("file://", disk_.path().string(), '/', name);
}

std::vector<Json> Editor::exchange(const std::string& bytes) {
  server_.receive(bytes);
  std::string output;
  while (server_.hasWork()) output += server_.step();
  std::vector<Json> messages = messagesIn(output);
  heard_.insert(heard_.end(), messages.begin(), messages.end());
  return messages;
}

void Editor::notify(const std::string& method, const Json& params) {
  for (const Json& message : exchange(frameOf(notification(method, params)))) {
    if (message.value("method", "") == "window/logMessage")
      throw std::runtime_error(message.dump());
  }
}

Json Editor::request(const std::string& method, const Json& params) {
  const std::vector<Json> messages = exchange(frameOf(requestMessage(++counter_, method, params)));
  if (messages.empty() || messages.back().at("id") != counter_) {
    throw std::runtime_error("no response to " + method);
  }
  return messages.back();
}

void Editor::open(const std::string& name, const std::string& text, const char* language) {
  texts_[name] = text;
  notify("textDocument/didOpen",
         {{"textDocument",
           {{"uri", uri(name)}, {"languageId", language}, {"version", 0}, {"text", text}}}});
}

void Editor::retype(const std::string& name, const std::string& text) {
  texts_[name] = text;
  notify("textDocument/didChange", {{"textDocument", {{"uri", uri(name)}, {"version", ++counter_}}},
                                    {"contentChanges", Json::array({{{"text", text}}})}});
}

void Editor::close(const std::string& name) {
  texts_.erase(name);
  notify("textDocument/didClose", document(name));
}

Json Editor::at(const std::string& name, const std::string& marked) const {
  const std::string text = textOf(name);
  const std::size_t mark = marked.find('$');
  const std::size_t found = text.find(marked.substr(0, mark) + marked.substr(mark + 1));
  if (found == std::string::npos) throw std::runtime_error(concat(name, " lacks ", marked));
  const std::string before = text.substr(0, found + mark);
  Json params = document(name);
  params["position"] = {{"line", std::ranges::count(before, '\n')},
                        {"character", before.size() - (before.rfind('\n') + 1)}};
  return params;
}

Json Editor::ask(const std::string& method, const Json& params) {
  const Json response = request("textDocument/" + method, params);
  if (response.contains("error")) throw std::runtime_error(response.dump());
  return response.at("result");
}

Json Editor::diagnostics(const std::string& name) const {
  for (auto message = heard_.rbegin(); message != heard_.rend(); ++message) {
    if (message->value("method", "") == "textDocument/publishDiagnostics" &&
        message->at("params").at("uri") == uri(name)) {
      return message->at("params").at("diagnostics");
    }
  }
  return nullptr;
}

Lines Editor::problems(const std::string& name) const {
  const Json list = diagnostics(name);
  if (list.is_null()) return {"nothing was published"};
  Lines lines;
  for (const Json& each : list) {
    lines.push_back(concat(shown(each.at("range")), ' ', each.at("message").get<std::string>()));
  }
  return lines;
}

std::string Editor::where(const Json& location) const {
  if (location.is_null()) return "nowhere";
  return concat(nameOf(location.at("uri")), ' ', shown(location.at("range")));
}

std::map<std::string, std::string> Editor::applied(const Json& edit) const {
  std::map<std::string, std::string> files;
  for (const auto& file : edit.at("changes").items()) {
    const std::string before = textOf(nameOf(file.key()));
    std::string& after = files[nameOf(file.key())];
    std::size_t copied = 0;
    for (const Json& each : file.value()) {
      after += before.substr(copied, offsetIn(before, each.at("range").at("start")) - copied);
      after += each.at("newText").get<std::string>();
      copied = offsetIn(before, each.at("range").at("end"));
    }
    after += before.substr(copied);
  }
  return files;
}

std::string Editor::textOf(const std::string& name) const {
  return texts_.contains(name) ? texts_.at(name) : disk_.read(name);
}

}  // namespace simc::test
