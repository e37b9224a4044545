// This is AWL's syntax tree. It takes definitions and declarations in any order, so that the checks
// can say where a misplaced one belongs. `skip` is an empty Block.

#pragma once

#include <cstdint>
#include <variant>
#include <vector>

#include "languages/common/syntax.h"

namespace simc::languages::awl {

// Void is the result of what has none.
enum class Type : std::uint8_t { Void, Integer, Boolean, Direction };

// The kinds of definition, in the order in which a world lists them.
enum class Part : std::uint8_t { Common, Teambrain, Private, Rule, Turn, AntType, Main };

struct Expr;
struct Stmt;

struct Direction {
  int number;  // as the store has it
};

struct Element {
  Span array;
  const Expr* index;
};

// `cmem x`, `tmem x` or `pmem x`.
struct Memory {
  Part part;
  Span name;
};

struct Call {
  Span name;
  std::vector<const Expr*> arguments;
};

struct Random {
  const Expr* bound;
};

struct GetProperty {
  const Expr* location;
};

struct Expr {
  std::variant<Number, Truth, Direction, Name, Element, Memory, Call, Random, GetProperty,
               Group<Expr>, Prefix<Expr>, Infix<Expr>, Skipped>
      node;
  Span span;
};

struct Variable {
  Span name;
  Type type;
};

struct CreateTeam {
  Span name;
};

struct Declare {
  Variable variable;
  Span size;  // the digits, if it is an array
  const Expr* value;
};

struct CallRule {
  Call call;
};

struct EndTurn {
  Call call;
};

struct Return {
  const Expr* value;
};

struct Process {
  const Expr* team;
  const Expr* ant;
  Span antType;
};

struct CreateAnt {
  const Expr* team;
};

struct SetProperty {
  const Expr* location;
  const Expr* value;
};

struct Stmt {
  std::variant<CreateTeam, Declare, Assign<Expr>, CallRule, EndTurn, Return, Process, CreateAnt,
               SetProperty, Block<Stmt>, If<Expr, Stmt>, While<Expr, Stmt>, Skipped>
      node;
  Span span;
};

// A memory variable, a rule, a turn, an ant type or `main`.
struct Definition {
  Part part;
  Span name;
  Type type = Type::Void;       // of a variable, or of a rule's result
  const Expr* value = nullptr;  // of a `common` variable
  std::vector<Variable> parameters{};
  const Stmt* body = nullptr;  // a Block

  bool isMemory() const { return part < Part::Rule; }
  const std::vector<const Stmt*>& commands() const {
    return std::get<Block<Stmt>>(body->node).statements;
  }
};

struct World {
  // The digits of the three numbers, which have no place if the header was skipped.
  Span size;
  Span ants;
  Span food;
  std::vector<Definition> definitions;
  Span end;
};

using ExprNode = decltype(Expr::node);
using StmtNode = decltype(Stmt::node);

// The patterns of scanner.re.
int match(Scanner& in);

}  // namespace simc::languages::awl
