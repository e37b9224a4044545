// This is the syntax tree of SPLAD: the shared nodes, and those that it adds.

#pragma once

#include <variant>
#include <vector>

#include "languages/common/syntax.h"

namespace simc::languages::splad {

struct Expr;
struct Stmt;

struct Element {
  Span array;
  const Expr* index;
};

struct Expr {
  std::variant<Skipped, Number, Truth, Name, Group<Expr>, Prefix<Expr>, Infix<Expr>, Element> node;
  Span span;
};

struct Declaration {
  Span name;
  const Expr* size = nullptr;         // null for a `var`
  const Expr* initialiser = nullptr;  // an array may have none
};

struct From {
  const Expr* variable;
  const Expr* first;
  const Expr* last;
  const Expr* step;
  const Stmt* body;
};

struct Call {
  Span name;
  std::vector<const Expr*> arguments;
};

struct Stmt {
  std::variant<Skipped, Assign<Expr>, Block<Stmt>, If<Expr, Stmt>, While<Expr, Stmt>, Declaration,
               From, Call>
      node;
  Span span;
};

struct Procedure {
  Span name;
  std::vector<Span> parameters;
  const Stmt* body;  // a Block
};

// The grammar takes these in any order, so that one out of place can get a message of its own.
struct File {
  std::vector<std::variant<Declaration, Procedure, const Stmt*>> items;
};

// The patterns of scanner.re.
int match(Scanner& in);

}  // namespace simc::languages::splad
