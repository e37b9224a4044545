// This file has the protocol's life cycle, the table of methods, and the changes to documents.

#include "lsp/session.h"

#include <map>

#include "lsp/uris.h"
#include "support/text.h"
#include "system/version.h"

namespace simc::lsp {
namespace {

using Query = Json (Queries::*)(const Json&) const;

const std::map<std::string_view, Query> kQueries = {
    {"textDocument/completion", &Queries::completion},
    {"textDocument/definition", &Queries::definition},
    {"textDocument/documentHighlight", &Queries::highlights},
    {"textDocument/documentSymbol", &Queries::symbols},
    {"textDocument/hover", &Queries::hover},
    {"textDocument/prepareRename", &Queries::prepareRename},
    {"textDocument/references", &Queries::references},
    {"textDocument/rename", &Queries::rename},
};

// The specification allows the options of renames and code actions only if the editor knows them.
Json capabilitiesFor(const Abilities& editor) {
  constexpr int kIncremental = 2;
  Json capabilities = {
      {"positionEncoding", "utf-16"},
      {"textDocumentSync", {{"openClose", true}, {"change", kIncremental}, {"save", true}}},
      {"completionProvider", {{"triggerCharacters", Json::array({"."})}}},
      {"definitionProvider", true},
      {"documentHighlightProvider", true},
      {"documentSymbolProvider", true},
      {"hoverProvider", true},
      {"referencesProvider", true},
      {"renameProvider", true},
      {"codeActionProvider", true},
      {"workspace", {{"workspaceFolders", {{"supported", true}, {"changeNotifications", true}}}}}};
  if (editor.preparesRenames) capabilities["renameProvider"] = {{"prepareProvider", true}};
  if (editor.codeActionLiterals) {
    capabilities["codeActionProvider"] = {{"codeActionKinds", Json::array({"quickfix"})}};
  } else {
    capabilities["executeCommandProvider"] = {{"commands", Json::array({kApplyFixCommand})}};
  }
  return capabilities;
}

std::filesystem::path pathIn(const Json& value) {
  return pathOf(value.at("uri").get<std::string>());
}

}  // namespace

Json Session::answer(const std::string& method, const Json& params) {
  if (phase_ == Phase::ShutDown)
    throw Refusal("the server is shut down", ErrorCode::InvalidRequest);
  if (method == "initialize") return initialize(params);
  if (phase_ == Phase::Starting) {
    throw Refusal("the first request must be 'initialize'", ErrorCode::ServerNotInitialized);
  }
  if (method == "shutdown") {
    phase_ = Phase::ShutDown;
    return nullptr;
  }
  if (method == "textDocument/codeAction") return problems_.codeActions(params);
  if (method == "workspace/executeCommand") return executeCommand(params);
  const auto query = kQueries.find(method);
  if (query != kQueries.end()) return (queries_.*query->second)(params);
  throw Refusal("there is no method " + inQuotes(method), ErrorCode::MethodNotFound);
}

// An unknown notification is ignored.
void Session::hear(const std::string& method, const Json& params) {
  if (method == "exit") exited_ = true;
  if (phase_ != Phase::Running) return;
  if (method == "initialized") return watchFiles();
  if (method == "workspace/didChangeWorkspaceFolders") {
    return changeFolders(params.at("event").at("added"), params.at("event").at("removed"));
  }
  if (method == "textDocument/didOpen") {
    open(params);
  } else if (method == "textDocument/didChange") {
    change(params);
  } else if (method == "textDocument/didClose") {
    documents_.close(documentUriIn(params));
    if (documents_.allOpen().empty()) workspace_.forget();
  } else if (method == "workspace/didChangeWatchedFiles") {
    for (const Json& event : arrayIn(params.at("changes"))) documents_.touch(pathIn(event));
  } else if (method != "textDocument/didSave") {
    return;
  }
  owesDiagnostics_ = true;
}

void Session::publishDiagnostics() {
  owesDiagnostics_ = false;
  problems_.publish(outbox_);
}

Json Session::initialize(const Json& params) {
  if (phase_ != Phase::Starting) {
    throw Refusal("the server is initialized already", ErrorCode::InvalidRequest);
  }
  if (!params.is_object()) throw Refusal("expected an object", ErrorCode::InvalidParams);
  abilities_ = Abilities(optionalAt(params, "/capabilities"));
  if (const Json& folders = optionalAt(params, "/workspaceFolders"); folders.is_array()) {
    changeFolders(folders, Json::array());
  } else if (const Json& root = optionalAt(params, "/rootUri"); root.is_string()) {
    workspace_.addFolder(pathOf(root.get<std::string>()));
  }
  phase_ = Phase::Running;
  return {{"capabilities", capabilitiesFor(abilities_)},
          {"serverInfo", {{"name", "simc"}, {"version", kVersion}}}};
}

Json Session::executeCommand(const Json& params) {
  if (params.at("command") != kApplyFixCommand) {
    throw Refusal("there is no such command", ErrorCode::InvalidParams);
  }
  outbox_.request("workspace/applyEdit", {{"edit", params.at("arguments").at(0)}});
  return nullptr;
}

void Session::watchFiles() {
  if (!abilities_.watchesFiles) return;
  const Json watcher = {{"globPattern", "**/*.{model,scenario,csv,tsv,txt}"}};
  const Json registration = {{"id", "sources"},
                             {"method", "workspace/didChangeWatchedFiles"},
                             {"registerOptions", {{"watchers", Json::array({watcher})}}}};
  outbox_.request("client/registerCapability", {{"registrations", Json::array({registration})}});
}

void Session::open(const Json& params) {
  const Json& item = params.at("textDocument");
  documents_.open({documentUriIn(params), item.value("languageId", ""),
                   integerIn(item.at("version")), item.at("text").get<std::string>()});
}

// All the changes are read before any is made, so that a malformed one leaves the text as it was.
void Session::change(const Json& params) {
  std::vector<Change> changes;
  for (const Json& each : arrayIn(params.at("contentChanges"))) {
    const Json& range = optionalAt(each, "/range");
    changes.push_back({range.is_null() ? std::nullopt : std::optional(rangeIn(range)),
                       each.at("text").get<std::string>()});
  }
  documents_.edit(documentUriIn(params), integerIn(params.at("textDocument").at("version")),
                  changes);
}

void Session::changeFolders(const Json& added, const Json& removed) {
  for (const Json& folder : arrayIn(removed)) workspace_.removeFolder(pathIn(folder));
  for (const Json& folder : arrayIn(added)) workspace_.addFolder(pathIn(folder));
}

}  // namespace simc::lsp
