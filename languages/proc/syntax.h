// This is the syntax tree of the procedure language: the shared nodes, and those that it adds.

#pragma once

#include <variant>
#include <vector>

#include "ir/types.h"
#include "languages/common/syntax.h"

namespace simc::languages::proc {

struct Expr;
struct Stmt;

struct Conditional {
  const Expr* condition;
  const Expr* yes;
  const Expr* no;
};

struct Expr {
  std::variant<Skipped, Number, Truth, Name, Group<Expr>, Prefix<Expr>, Infix<Expr>, Conditional>
      node;
  Span span;
};

// Of a global, a local or a parameter.
struct Declaration {
  Span name;
  ir::Type sort;
};

struct Call {
  Span name;
  std::vector<const Expr*> values;
  std::vector<const Expr*> references;  // each is a Name
};

struct Stmt {
  std::variant<Skipped, Assign<Expr>, Block<Stmt>, If<Expr, Stmt>, While<Expr, Stmt>, Declaration,
               Call>
      node;
  Span span;
};

struct Procedure {
  Span name;
  std::vector<Declaration> values;
  std::vector<Declaration> references;
  const Stmt* body = nullptr;
};

struct File {
  std::vector<std::variant<Declaration, Procedure>> items;
  Procedure program;
  bool lacksItems = false;  // a syntax error made the parser skip some
};

// The patterns of scanner.re.
int match(Scanner& in);

}  // namespace simc::languages::proc
