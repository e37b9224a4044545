// A Body checks and lowers the inside of one definition: its expressions in expressions.cpp, and
// its commands in commands.cpp.

#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "languages/awl/globals.h"
#include "languages/awl/library.h"
#include "languages/common/lowering.h"
#include "languages/common/names.h"

namespace simc::languages::awl {

class Body : public Lowering<Body, Expr, Stmt> {
 public:
  Body(Globals& globals, Library& library, const Definition& definition);

  // Gives the function that Globals::declare() made its body.
  void fill(ir::Function& function);
  ir::Stmts commands(std::span<const Stmt* const> all);
  // Lowers a value that must have this type. A getProperty takes the type on.
  const ir::Expr* expected(const Expr* expr, const ir::Type& type, std::string_view subject);
  const ir::Expr* condition(const Expr* expr) { return expected(expr, ir::kBool, "a condition"); }

  using Lowering::lower;
  const ir::Expr* lower(const Direction& node, Span span);
  const ir::Expr* lower(const Name& node, Span span);
  const ir::Expr* lower(const Element& node, Span span);
  const ir::Expr* lower(const Memory& node, Span span);
  const ir::Expr* lower(const Call& node, Span span);
  const ir::Expr* lower(const Random& node, Span span);
  const ir::Expr* lower(const GetProperty& node, Span span);
  const ir::Expr* lower(const Prefix<Expr>& node, Span span);
  const ir::Expr* lower(const Infix<Expr>& node, Span span);

  const ir::Stmt* lower(const CreateTeam& node, Span span);
  const ir::Stmt* lower(const Declare& node, Span span);
  const ir::Stmt* lower(const Assign<Expr>& node, Span span);
  const ir::Stmt* lower(const CallRule& node, Span span);
  const ir::Stmt* lower(const EndTurn& node, Span span);
  const ir::Stmt* lower(const Return& node, Span span);
  const ir::Stmt* lower(const Process& node, Span span);
  const ir::Stmt* lower(const CreateAnt& node, Span span);
  const ir::Stmt* lower(const SetProperty& node, Span span);
  const ir::Stmt* lower(const Block<Stmt>& node, Span span);
  const ir::Stmt* lower(const Skipped& node, Span span);

 private:
  // What a bare name means: a variable, or else a team.
  struct Local {
    const ir::Variable* variable;
    int team = 0;
  };

  // What a body lists, in its order.
  enum class Section : std::uint8_t { Teams, Variables, Arrays, Commands };

  std::optional<Local> findLocal(Span name);
  std::optional<MemoryVariable> findMemory(const Memory& node, Span span);
  const ir::Function* findRule(Span name);
  const ir::Expr* storedFor(const MemoryVariable& variable, Span span);
  const ir::Expr* invoke(const ir::Function* function, const Call& call, Span span);
  const ir::Expr* readAs(const Expr* expr, const ir::Expr* lowered, const ir::Type& type);
  void keepFromAnts(std::string_view what, Span span);
  void checkPlace(const Stmt& stmt);
  void checkWhatFollows(const Stmt& stmt, const Stmt* next);

  Globals& globals_;
  Library& library_;
  const Definition& definition_;
  Names<Local> locals_;
  Section section_ = Section::Teams;
  int teams_ = 0;
  bool endIsUnknown_ = false;  // after a syntax error, nobody can tell whether it can be reached
};

}  // namespace simc::languages::awl
