// A turn's results are watched globals. This part defines them, and the code that brings them up to
// date from the store.

#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "languages/awl/globals.h"
#include "languages/awl/library.h"

namespace simc::languages::awl {

class Results {
 public:
  Results(const Globals& globals, Library& library, Span where)
      : globals_(globals), library_(library), build_(globals.at(where)) {}

  // These are called in the order of the lines. `value` is what `--set` can replace.
  void addCommon(const MemoryVariable& variable, const ir::Expr* value);
  void addTeams(const std::vector<Span>& teams, const std::vector<MemoryVariable>& teambrain);
  void addBoard();

  const ir::Stmt* update() const;

 private:
  // The name of a line that every program has, which gives way to a memory variable's.
  std::string builtInName(std::string_view name) const;

  const Globals& globals_;
  Library& library_;
  ir::Builder build_;
  ir::Stmts updates_;
};

}  // namespace simc::languages::awl
