// Globals is what all the bodies of one file share: the types, and the name spaces that are visible
// everywhere. A program has one, and standard.awl another.

#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "languages/awl/syntax.h"
#include "languages/common/checker.h"
#include "languages/common/names.h"

namespace simc::languages::awl {

struct MemoryVariable {
  const Definition* definition;
  ir::Type type;
  int number;  // among those of its part

  Part part() const { return definition->part; }
  Span name() const { return definition->name; }
};

struct Globals : Checker {
  Globals(const Tokens& tokens, ir::Program& program, Diagnostics& diagnostics,
          const ir::Enum* directions);

  ir::Type typeOf(Type type) const;
  // Adds the function for a rule, a turn or an ant type, without its body.
  ir::Function* declare(const Definition& definition);
  // The value of a literal that counts things. A bad one is reported, and counts as the least.
  std::int32_t countOf(Span digits, std::int32_t least, std::string_view subject);

  const Tokens& tokens;
  const ir::Type direction;
  bool ofLibrary = false;
  Names<MemoryVariable> memory{*this, "memory variable"};
  Names<const ir::Function*> rules{*this, "rule"};
  Names<const ir::Function*> turns{*this, "turn"};
  Names<const ir::Function*> antTypes{*this, "ant type"};
};

// A loop that carries out the action for 0, 1, ..., end - 1.
const ir::Stmt* forEachBelow(const ir::Builder& build, std::int64_t end,
                             const std::function<const ir::Stmt*(const ir::Expr*)>& action);

}  // namespace simc::languages::awl
