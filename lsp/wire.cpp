// This file has the names and numbers that the specification gives to the basic structures.

#include "lsp/wire.h"

#include <algorithm>

namespace simc::lsp {
namespace {

bool lists(const Json& values, const Json& value) {
  return values.is_array() && std::find(values.begin(), values.end(), value) != values.end();
}

Json toJson(const Position& position) {
  return {{"line", position.line}, {"character", position.character}};
}

// The protocol's SymbolKind and CompletionItemKind.
struct Kinds {
  int symbol;
  int completion;
};

// Enumerands and constants are the only ones here that the first version lacked.
Kinds kindsOf(Role role, const Abilities& abilities) {
  const bool newer = abilities.newerCompletionKinds;
  switch (role) {
    case Role::Keyword: return {13, 14};
    case Role::Type: return {5, 7};
    case Role::Enum: return {10, 13};
    case Role::Enumerand: return {abilities.newerSymbolKinds ? 22 : 14, newer ? 20 : 12};
    case Role::Constant: return {14, newer ? 21 : 12};
    case Role::Variable: return {13, 6};
    case Role::Field: return {8, 5};
    case Role::Function: return {12, 3};
    case Role::Method: return {6, 2};
    case Role::Constructor: break;
  }
  return {9, 4};
}

}  // namespace

Abilities::Abilities(const Json& capabilities) {
  const Json& document = optionalAt(capabilities, "/textDocument");
  const auto has = [&](const char* path) { return optionalAt(document, path) == true; };
  markdownHovers = lists(optionalAt(document, "/hover/contentFormat"), "markdown");
  nestedSymbols = has("/documentSymbol/hierarchicalDocumentSymbolSupport");
  newerSymbolKinds = optionalAt(document, "/documentSymbol/symbolKind/valueSet").is_array();
  newerCompletionKinds = optionalAt(document, "/completion/completionItemKind/valueSet").is_array();
  relatedInformation = has("/publishDiagnostics/relatedInformation");
  codeActionLiterals = optionalAt(document, "/codeAction/codeActionLiteralSupport").is_object();
  preparesRenames = has("/rename/prepareSupport");
  watchesFiles =
      optionalAt(capabilities, "/workspace/didChangeWatchedFiles/dynamicRegistration") == true;
}

const Json& optionalAt(const Json& value, const char* path) {
  static const Json kNull;
  const Json::json_pointer pointer(path);
  return value.contains(pointer) ? value.at(pointer) : kNull;
}

std::int64_t integerIn(const Json& value) {
  if (!value.is_number_integer()) throw Refusal("expected an integer", ErrorCode::InvalidParams);
  return value.get<std::int64_t>();
}

const Json& arrayIn(const Json& value) {
  if (!value.is_array()) throw Refusal("expected an array", ErrorCode::InvalidParams);
  return value;
}

Position positionIn(const Json& value) {
  const auto count = [&](const char* name) {
    const std::int64_t number = integerIn(value.at(name));
    if (number < 0) throw Refusal("a position cannot be negative", ErrorCode::InvalidParams);
    return static_cast<std::size_t>(number);
  };
  return {count("line"), count("character")};
}

Range rangeIn(const Json& value) {
  return {positionIn(value.at("start")), positionIn(value.at("end"))};
}

std::string documentUriIn(const Json& params) {
  return params.at("textDocument").at("uri").get<std::string>();
}

Json toJson(const Range& range) {
  return {{"start", toJson(range.start)}, {"end", toJson(range.end)}};
}

Json toJson(const Location& location) {
  return {{"uri", location.uri}, {"range", toJson(location.range)}};
}

int symbolKindOf(Role role, const Abilities& abilities) { return kindsOf(role, abilities).symbol; }

int completionKindOf(Role role, const Abilities& abilities) {
  return kindsOf(role, abilities).completion;
}

Json WorkspaceEdit::toJson() const {
  Json changes = Json::object();
  for (const auto& [location, text] : edits_) {
    changes[location.uri].push_back({{"range", lsp::toJson(location.range)}, {"newText", text}});
  }
  return {{"changes", std::move(changes)}};
}

}  // namespace simc::lsp
