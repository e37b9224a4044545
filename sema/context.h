// These are the two things that every check is given: the state of the whole analysis, and the
// place in the program at which the check stands.

#pragma once

#include <deque>
#include <functional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "ir/program.h"
#include "sema/constants.h"
#include "sema/loader.h"
#include "sema/names.h"

namespace simc::sema {

// A constructor with defaults as the model wrote it. See defaults.h.
struct WrittenConstructor {
  const ir::Function* function;
  std::vector<bool> hasDefault;  // for each parameter
};

// What is known of the whole program while it is being checked.
struct Analysis {
  Diagnostics& diagnostics;
  Loader loader;
  Names names;
  ir::Program program{};
  Constants constants{};
  // The first type of each name in the whole program, whether or not the walk has come to it.
  std::unordered_map<std::string_view, TypeEntity> types{};
  std::unordered_set<const ir::ObjectType*> faultyConstructors{};
  std::unordered_map<const ir::ObjectType*, WrittenConstructor> withDefaults{};
  bool createsObjects = false;
  int skippedStatements = 0;
  // Checks that may name a type or a member that is defined further down.
  std::deque<std::function<void()>> postponed{};
};

// Where a check stands. It is a value: a nested construct works on a changed copy.
struct Context {
  Analysis& analysis;
  Viewpoint view{};
  ir::ObjectType* type = nullptr;
  bool hasObject = false;  // false outside types, and in a static's initialiser
  const ir::Function* function = nullptr;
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

  const ir::Expr* expr(ir::Expr::Node node, ir::Type result, Span span) const;
  const ir::Stmt* stmt(ir::Stmt::Node node, Span span) const;
  // Stands for an expression whose fault has been reported.
  const ir::Expr* faulty(Span span) const;

  Context inNewScope(Span extent) const;

  // Runs `check` once every file has been read, with the names that are visible now.
  void postpone(std::function<void(const Context&)> check) const;

  // The same if the text to be checked names a member, and otherwise runs it now.
  void postponeIf(bool namesMember, std::function<void(const Context&)> check) const;

  // Null if the program has no type of that name anywhere.
  const TypeEntity* findType(std::string_view name) const;

  // Whether the program may have a value of that name, which comes before a predefined one.
  bool hasValueNamed(Span name) const;
};

}  // namespace simc::sema
