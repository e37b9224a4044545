// These are the protocol's basic structures as JSON, and what the editor has said that it can do.
// A parameter of the wrong type makes the JSON library throw, which the server turns into an error.

#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "lsp/descriptions.h"
#include "lsp/messages.h"
#include "lsp/positions.h"

namespace simc::lsp {

// An editor may leave out any capability, and then lacks it.
struct Abilities {
  Abilities() = default;
  explicit Abilities(const Json& capabilities);

  bool markdownHovers = false;
  bool nestedSymbols = false;
  bool newerSymbolKinds = false;  // than those of the protocol's first version
  bool newerCompletionKinds = false;
  bool relatedInformation = false;
  bool codeActionLiterals = false;
  bool preparesRenames = false;
  bool watchesFiles = false;
};

// Null if any step of the path, such as "/context/only", is missing.
const Json& optionalAt(const Json& value, const char* path);

// These throw Refusal for what is not a whole number, or not an array.
std::int64_t integerIn(const Json& value);
const Json& arrayIn(const Json& value);

Position positionIn(const Json& value);
Range rangeIn(const Json& value);
std::string documentUriIn(const Json& params);

Json toJson(const Range& range);
Json toJson(const Location& location);

int symbolKindOf(Role role, const Abilities& abilities);
int completionKindOf(Role role, const Abilities& abilities);

// New text for places in any files. A place that is given twice is changed once.
class WorkspaceEdit {
 public:
  void add(const Location& location, const std::string& text) { edits_.emplace(location, text); }
  Json toJson() const;

 private:
  std::map<Location, std::string> edits_;
};

}  // namespace simc::lsp
