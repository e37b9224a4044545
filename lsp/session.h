// A session is the state of one conversation with an editor, and has a handler for each method of
// the protocol that simc knows. The server decides when each is called.

#pragma once

#include <string>

#include "lsp/problems.h"
#include "lsp/queries.h"

namespace simc::lsp {

class Session {
 public:
  Session(Options options, Outbox& outbox)
      : outbox_(outbox), workspace_(documents_, std::move(options)) {}

  // These two throw Refusal, or the JSON library's exceptions for parameters of the wrong shape.
  Json answer(const std::string& method, const Json& params);
  void hear(const std::string& method, const Json& params);

  // Whether a file may have changed since the diagnostics were published.
  bool owesDiagnostics() const { return owesDiagnostics_; }
  void publishDiagnostics();

  bool hasExited() const { return exited_; }
  bool isShutDown() const { return phase_ == Phase::ShutDown; }

 private:
  enum class Phase { Starting, Running, ShutDown };

  Json initialize(const Json& params);
  Json executeCommand(const Json& params);
  void watchFiles();
  void open(const Json& params);
  void change(const Json& params);
  void changeFolders(const Json& added, const Json& removed);

  Outbox& outbox_;
  Phase phase_ = Phase::Starting;
  bool exited_ = false;
  bool owesDiagnostics_ = false;
  Abilities abilities_;
  Documents documents_;
  Workspace workspace_;
  Queries queries_{documents_, workspace_, abilities_};
  Problems problems_{documents_, workspace_, abilities_};
};

}  // namespace simc::lsp
