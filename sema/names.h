// These are the rules for names, on top of the plain tables of scopes.h. An unknown name is
// reported at the end, when the message can say that it is defined further down.

#pragma once

#include <string_view>
#include <unordered_set>
#include <vector>

#include "ast/syntax.h"
#include "sema/scopes.h"
#include "support/diagnostics.h"
#include "support/limits.h"

namespace simc::sema {

// The names that a program can use in that space without defining them.
std::vector<std::string_view> predefinedNames(Space space);

// A place where a name is written, with what it takes to find its symbol in the tables.
struct Mention {
  Span name;
  ScopeId scope;
  Space space;
  bool declares;  // it is the definition, or an `extern`
};

// The rules for defining, declaring and using names, and what is said when they are broken.
class Names {
 public:
  // Adds to `mentions` each name that gets a meaning, unless that is null.
  explicit Names(Diagnostics& diagnostics, std::vector<Mention>* mentions = nullptr)
      : diagnostics_(diagnostics), mentions_(mentions) {}

  Scopes& scopes() { return scopes_; }

  // Gives what the name now stands for. If `extern` announced it, that is the entity of the
  // declaration, which uses already point to; it has been overwritten with this one.
  Entity define(ScopeId scope, Space space, Span name, Entity entity);
  void declare(Space space, Span name, Entity entity);

  // Null if the name is unknown, which will be reported, or disputed, which has been.
  const Symbol* resolve(Viewpoint view, Space space, Span use);

  // For a check that has found a name's meaning in that scope without `resolve`.
  void noteUse(ScopeId scope, Space space, Span use) { note({use, scope, space, false}); }

  // Past the limit on names, which has been reported; checking should end.
  bool full() const { return scopes_.all().size() > limits::kNames; }

  // Any word in skipped text might have been defined there.
  void excuse(const syntax::Skipped& skipped);
  bool isExcused(std::string_view word) const { return excused_.contains(word); }

  // Reports the names that never got a definition, and tells whether there were none. It is called
  // at the end, when it is known what stands further down. For `isPart`, see Input.
  bool settle(bool isPart);

 private:
  struct Use {
    Viewpoint view;
    Space space;
    Span name;
  };

  void note(const Mention& mention) {
    if (mentions_ != nullptr) mentions_->push_back(mention);
  }
  Symbol& add(const Symbol& symbol);
  void checkShadowing(ScopeId scope, Space space, Span name);
  void checkAgreement(Symbol& earlier, Span name, const Entity& entity);
  bool mayBeDefinedElsewhere(const Use& use) const;
  void reportUnknown(const Use& use);
  void reportTooEarly(const Use& use, const Symbol& later);
  void suggest(const Use& use, Diagnostic& report) const;

  Diagnostics& diagnostics_;
  std::vector<Mention>* mentions_;
  Scopes scopes_;
  std::vector<Use> unresolved_;
  std::unordered_set<std::string_view> excused_;
};

}  // namespace simc::sema
