// This file gathers the diagnostics of all active projects, and sorts them by file.

#include "lsp/problems.h"

#include <algorithm>

#include "lsp/uris.h"
#include "support/text.h"

namespace simc::lsp {
namespace {

constexpr const char* kPublish = "textDocument/publishDiagnostics";

int numberOf(Severity severity) {
  switch (severity) {
    case Severity::Error: return 1;
    case Severity::Warning: return 2;
    case Severity::Advice: break;
  }
  return 3;
}

// A model that two open scenarios import would otherwise show each of its faults twice.
void addIfNew(Json& list, Json entry) {
  if (std::find(list.begin(), list.end(), entry) == list.end()) list.push_back(std::move(entry));
}

bool asksForFixes(const Json& params) {
  const Json& only = optionalAt(params, "/context/only");
  return !only.is_array() || std::any_of(only.begin(), only.end(), [](const Json& kind) {
    return kind == "quickfix" || kind == Json("");
  });
}

}  // namespace

void Problems::publish(Outbox& outbox) {
  std::map<std::string, Json> current;
  for (auto& [uri, list] : gather()) {
    Json& params = current[uri] = {{"uri", uri}, {"diagnostics", std::move(list)}};
    const auto open = documents_.allOpen().find(uri);
    if (open != documents_.allOpen().end()) params["version"] = open->second.version;
    const auto before = published_.extract(uri);
    if (!before || before.mapped() != params) outbox.notify(kPublish, params);
  }
  for (const auto& [uri, params] : published_) {
    outbox.notify(kPublish, {{"uri", uri}, {"diagnostics", Json::array()}});
  }
  published_ = std::move(current);
}

// Whole lines count, since the place of a missing ';' is hard to put the cursor on.
Json Problems::codeActions(const Json& params) const {
  const Range wanted = rangeIn(params.at("range"));
  const auto file = documents_.identityOf(pathOf(documentUriIn(params)));
  Json actions = Json::array();
  if (!asksForFixes(params)) return actions;
  for (const auto& project : workspace_.active()) {
    for (const Diagnostic* it : project->check().diagnostics.inSourceOrder()) {
      if (it->fixes.empty() || documents_.identityOf(it->span.file->path()) != file) continue;
      const Range range = documents_.locate(it->span).range;
      if (range.end.line < wanted.start.line || range.start.line > wanted.end.line) continue;
      for (const Fix& fix : it->fixes) {
        addIfNew(actions, actionFor(fix, describe(*it, range), it->fixes.size() == 1));
      }
    }
  }
  return actions;
}

// Every open document has a list, even an empty one, so the editor knows that it has been checked.
Problems::Lists Problems::gather() const {
  Lists lists;
  for (const auto& [uri, document] : documents_.allOpen()) lists[uri] = Json::array();
  for (const auto& project : workspace_.active()) {
    for (const Diagnostic* it : project->check().diagnostics.inSourceOrder()) {
      const Location location =
          it->span ? documents_.locate(it->span) : documents_.startOf(project->root());
      addIfNew(lists[location.uri], describe(*it, location.range));
      if (it->span && it->severity == Severity::Error) markImports(*it, lists);
    }
  }
  return lists;
}

// An error in another file stops this one from compiling, so the line that names that file shows
// the first of them.
void Problems::markImports(const Diagnostic& error, Lists& lists) const {
  for (Span at = error.span.file->importedAt(); at; at = at.file->importedAt()) {
    if (documents_.at(at.file->path()) == nullptr) continue;
    const Location import = documents_.locate(at);
    Json& list = lists[import.uri];
    const Json range = toJson(import.range);
    const auto isHere = [&](const Json& other) { return other.at("range") == range; };
    if (std::any_of(list.begin(), list.end(), isHere)) continue;
    Diagnostic echo{error.kind,
                    error.severity,
                    at,
                    concat(error.span.file->name(), ':', error.span.line(), ": ", error.message),
                    {}};
    if (abilities_.relatedInformation) echo.note(error.span, "the error is here");
    list.push_back(describe(echo, import.range));
  }
}

Json Problems::describe(const Diagnostic& diagnostic, const Range& range) const {
  Json result = {
      {"range", toJson(range)}, {"severity", numberOf(diagnostic.severity)}, {"source", "simc"}};
  if (const auto flag = warningName(diagnostic.kind); !flag.empty()) result["code"] = flag;
  std::string message = diagnostic.message;
  for (const auto& [span, text] : diagnostic.notes) {
    if (!span) {
      message += concat("\nhelp: ", text);
    } else if (abilities_.relatedInformation) {
      result["relatedInformation"].push_back(
          {{"location", toJson(documents_.locate(span))}, {"message", text}});
    } else {
      message += concat("\nnote: ", span.file->name(), ':', span.line(), ": ", text);
    }
  }
  result["message"] = std::move(message);
  return result;
}

Json Problems::actionFor(const Fix& fix, const Json& diagnostic, bool preferred) const {
  WorkspaceEdit edit;
  for (const auto& [span, text] : fix.edits) edit.add(documents_.locate(span), text);
  if (!abilities_.codeActionLiterals) {
    return {{"title", fix.title},
            {"command", kApplyFixCommand},
            {"arguments", Json::array({edit.toJson()})}};
  }
  return {{"title", fix.title},
          {"kind", "quickfix"},
          {"diagnostics", Json::array({diagnostic})},
          {"isPreferred", preferred},
          {"edit", edit.toJson()}};
}

}  // namespace simc::lsp
