// This shows the compiler's diagnostics in the editor, and offers their fixes as code actions. The
// editor keeps what it was last told of each file, so a file is told of only when that changes.

#pragma once

#include <map>
#include <string>

#include "lsp/wire.h"
#include "lsp/workspace.h"

namespace simc::lsp {

// An editor that takes no edits in a code action gets this command, with the edit as its argument.
constexpr const char* kApplyFixCommand = "simc.applyFix";

class Problems {
 public:
  Problems(const Documents& documents, Workspace& workspace, const Abilities& abilities)
      : documents_(documents), workspace_(workspace), abilities_(abilities) {}

  void publish(Outbox& outbox);
  Json codeActions(const Json& params) const;

 private:
  using Lists = std::map<std::string, Json>;  // of diagnostics, by URI

  Lists gather() const;
  void markImports(const Diagnostic& error, Lists& lists) const;
  Json describe(const Diagnostic& diagnostic, const Range& range) const;
  Json actionFor(const Fix& fix, const Json& diagnostic, bool preferred) const;

  const Documents& documents_;
  Workspace& workspace_;
  const Abilities& abilities_;
  std::map<std::string, Json> published_;  // the parameters last sent, by URI
};

}  // namespace simc::lsp
