// These are the definitions, creations and statements of the middle form; program.h has the
// overview. Control flow stays structured, since the JVM's own compiler builds the graphs it needs.

#pragma once

#include <cstdint>
#include <variant>
#include <vector>

#include "ir/data.h"
#include "ir/expressions.h"

namespace simc::ir {

struct Stmt;

// Gives a variable its first value. Faults in its sizes are reported at the variable.
struct Definition {
  const Variable* variable = nullptr;
  std::vector<const Expr*> sizes;     // one per dimension; a literal for an enum
  const Expr* initialiser = nullptr;  // for an array, evaluated for each element
  std::vector<const Expr*> list;      // or these, row by row
  std::vector<int> listSizes;         // one per dimension, if there is a list
  const Elements* data = nullptr;     // or these, for a shared array whose sizes are literals
};

// Makes objects: at the top level at once, and as a Birth after the current iteration.
struct Creation {
  Span span;
  const ObjectType* type = nullptr;
  const Expr* count = nullptr;  // null if there is a table without shares
  std::vector<const Expr*> arguments;
  const Table* table = nullptr;
};

// The links that a data file lists, between objects that are known by a key.
struct Edges {
  const Variable* key = nullptr;  // a scalar field; null for the objects' ids
  std::string file;               // as messages name it
  Table ends{};                   // two cells to a row, of the key's type
};

struct Block {
  std::vector<const Stmt*> statements;
};

struct Define {
  const Definition* definition;
};

// The target is a place. It is located, and its indexes checked, before the value is
// evaluated. `x += e` and `++x` are assignments whose value starts from Current.
struct Assign {
  const Expr* target;
  const Expr* value;
};

struct Evaluate {
  const Expr* call;
};

// A whole `if ... else if ...` chain, so that its length adds nothing to the tree's height.
struct If {
  struct Arm {
    const Expr* condition;
    const Stmt* body;
  };
  std::vector<Arm> arms;
  const Stmt* otherwise = nullptr;
};

// A `while`, or a `for` without its first part, which stands before it in a Block.
struct Loop {
  const Expr* condition;  // may be null
  const Stmt* body;
  const Stmt* step;  // may be null
};

// Runs the body for each member that the set had at the start, if it is still alive.
struct ForEach {
  Set set;
  const Stmt* body;
};

struct Break {};

struct Continue {};

struct Return {
  const Expr* value;  // may be null
};

struct Birth {
  const Creation* creation;
};

// Ends the run with a runtime error. The message is these parts, with each number written
// as the results would show it.
struct Fail {
  std::vector<std::variant<std::string, const Expr*>> message;
};

// In a kernel, runs the body for each of its objects in order, as the current object.
struct EachRow {
  const Stmt* body;
  std::vector<const Variable*> inputs{};  // the locals and buffers from outside that it uses
};

struct Stmt {
  using Node = std::variant<Block, Define, Assign, Evaluate, If, Loop, Break, Continue, Return,
                            Birth, Fail, EachRow, ForEach>;
  Node node;
  Span span;
};

}  // namespace simc::ir
