#pragma once

#include <deque>
#include <functional>
#include <string>
#include <unordered_set>
#include <utility>

#include "ast/checked.h"
#include "sema/constants.h"
#include "sema/loader.h"
#include "sema/names.h"

namespace simc::sema {

// What is known of the whole program while it is being checked.
struct Analysis {
  Diagnostics& diagnostics;
  Loader loader;
  Names names{diagnostics};
  checked::Program program{};
  Constants constants{};
  std::unordered_set<const checked::ObjectType*> faultyConstructors{};
  bool createsObjects = false;
  int skippedStatements = 0;
  // Checks that may name a type defined further down.
  std::deque<std::function<void()>> postponed{};
};

// Where a check stands. It is a value: a nested construct works on a changed copy.
struct Context {
  Analysis& analysis;
  Viewpoint view{};
  checked::ObjectType* type = nullptr;
  bool hasObject = false;  // false outside types, and in a static's initialiser
  const checked::Function* function = nullptr;
  bool inLoop = false;
  const TypeEntity* measured = nullptr;  // in an aggregate's argument

  Names& names() const { return analysis.names; }

  Diagnostic& report(Problem kind, Span span, std::string message) const {
    return analysis.diagnostics.report(kind, span, std::move(message));
  }

  template <typename Node>
  Node* make(Node node) const {
    return analysis.program.arena.make(std::move(node));
  }

  const checked::Expr* expr(checked::Expr::Node node, checked::Type result, Span span) const;
  const checked::Stmt* stmt(checked::Stmt::Node node, Span span) const;
  // Stands for an expression whose fault has been reported.
  const checked::Expr* faulty(Span span) const;

  Context inNewScope() const;

  // Runs `check` once every file has been read, with the names that are visible now.
  void postpone(std::function<void(const Context&)> check) const;
};

}  // namespace simc::sema
