// The Library is what every AWL program has without writing it: the store, the board and
// the rules of standard.awl. A rule becomes part of the program when it is first
// asked for.

#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <span>
#include <string_view>

#include "languages/awl/globals.h"
#include "languages/awl/layout.h"
#include "languages/awl/parse.h"
#include "support/embedded.h"

namespace simc::languages::awl {

// The rules that a program may call by name.
constexpr auto kStandardRules =
    std::to_array<std::string_view>({"getWorldSize", "getTeamCount", "getAntCount", "getX", "getY",
                                     "setBase", "atBase", "walk", "putFood", "foodAt", "takeFood"});

class Library {
 public:
  // Defines the store, with the values that it has from the start.
  Library(const Globals& program, const Layout& layout, Span where);

  const ir::Function* rule(std::string_view name);
  const ir::Expr* call(Span where, std::string_view name, ir::Exprs arguments = {});
  // One of the names in capitals that standard.awl uses; null for any other.
  const ir::Expr* constant(Span name) const;

  // From a value to the integer that the store has for it, and back.
  const ir::Expr* encode(const ir::Expr* value);
  const ir::Expr* decode(const ir::Expr* stored, const ir::Type& type);
  // The integer at a location that is known to be in the store.
  const ir::Expr* stored(const ir::Expr* location) const;

  // Makes the call before turn 1, as the initialiser of a global after those that there are.
  void runAtStart(const ir::Expr* call) const;

  const Layout layout;
  // It is left to results.h to name this and to define it.
  ir::Variable* const board;

 private:
  ir::Function* failure(std::string_view name, std::string_view message) const;
  ir::Function* paint() const;

  Span where_;
  const ir::Variable* store_;
  Parsed text_;
  Globals globals_;
  std::map<std::string_view, const ir::Function*> rules_;
};

// The build defines this, and its one file is standard.awl.
std::span<const EmbeddedFile> embeddedFiles();

}  // namespace simc::languages::awl
