// This is Siml's syntax tree: one file as it was written, before any name is bound. The parser
// builds it, and sema turns it into the middle form.

#pragma once

#include <forward_list>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "ir/operators.h"
#include "support/arena.h"
#include "support/source.h"

// A name or a literal is just its span.
namespace simc::syntax {

struct Expr;
struct Stmt;

using Name = Span;
using Exprs = std::vector<const Expr*>;

// Stands for text whose fault has been reported. Its words tell sema what may be missing.
struct Skipped {
  std::vector<std::string_view> words;
};

// Expressions

struct Integer {};

struct Real {};

struct Boolean {
  bool value;
};

struct Identifier {};

// Text in quotes, as an argument.
struct String {};

struct Index {
  const Expr* array;
  const Expr* index;
};

// `mother.age`, or in an aggregate `Person.income`.
struct Member {
  const Expr* object;
  Name name;
};

struct Group {
  const Expr* inner;
};

struct Unary {
  UnaryOp op;
  const Expr* operand;
};

template <typename Op>
struct Binary {
  Op op;
  const Expr* left;
  const Expr* right;
  Span at;
};

struct RangeOp {};

using Arithmetic = Binary<ArithmeticOp>;
using Compare = Binary<CompareOp>;
using Logical = Binary<LogicalOp>;
using Range = Binary<RangeOp>;

struct Choice {
  Exprs operands;  // a weight, its value, a weight, its value, ...
};

struct Call {
  Name name;
  Exprs arguments;
};

// `mother.greet(3)` or `town.wander(self)`.
struct MemberCall {
  const Expr* object;
  Call call;
};

// `Person p : all() if p.sick`, as an argument or in a `for`.
struct Set {
  Name type;
  Name member;
  const Expr* source;     // a Call or a MemberCall
  const Expr* condition;  // may be null
};

// `{1, 2}`, as an initialiser.
struct List {
  Exprs entries;
};

struct Expr {
  using Node =
      std::variant<Skipped, Integer, Real, Boolean, Identifier, String, Index, Member, Group, Unary,
                   Arithmetic, Compare, Logical, Range, Choice, Call, MemberCall, Set, List>;
  Node node;
  Span span;
  int height;
  bool namesMember = false;  // a Member or a MemberCall stands in it
};

// The text between the quotes of a string.
std::string unquoted(Span string);

// The expressions directly below this one, from left to right.
Exprs operandsOf(const Expr::Node& node);

// Definitions

// `int`, `void`, `const Mode`: the keywords are names here too.
struct TypeName {
  Name name;
  bool isConst = false;
};

struct Declarator {
  Name name;
  Exprs dimensions;                   // null for `[]`
  const Expr* initialiser = nullptr;  // for a parameter, its default
};

struct Variables {
  TypeName type;
  std::vector<const Declarator*> declarators;
  bool watched = false;
  bool isStatic = false;
};

struct Parameter {
  TypeName type;
  const Declarator* declarator;
  bool isReference;
};

struct Header {
  TypeName result;
  Name name;
  std::vector<Parameter> parameters;
};

struct Function {
  const Header* header;
  const Stmt* body;
};

struct Enumerand {
  Name name;
  Span code{};  // after `=`, digits or text in quotes
  bool negative = false;
};

struct Enum {
  Name name;
  std::vector<Enumerand> enumerands;
  Span span;
};

struct ObjectType {
  using Member = std::variant<Skipped, const Variables*, Function, const Enum*>;
  Name name;
  std::vector<Member> members;
  Name turns{};  // the word before `type`, if there is one
  Span span{};   // from `type` to the closing brace
};

struct Create {
  Span span;
  const Expr* count;  // with a file and no shares, null or the name of a column
  Name type;
  Exprs arguments;
  Name from;  // the word before the file, if there is one
  Span file;  // with its quotes
  Name by{};  // the word before the column of shares, if there is one
  Name share{};
};

// Statements

struct Block {
  std::vector<const Stmt*> statements;
};

// `x = e`, `x += e`, or without a value `++x`.
struct Assign {
  const Expr* target;
  std::optional<ArithmeticOp> op;
  const Expr* value;
  Span at;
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
  std::forward_list<Arm> arms;
  const Stmt* otherwise;
};

// A `for`, or a `while`. All but the body may be null.
struct Loop {
  const Stmt* start;
  const Expr* condition;
  const Stmt* step;
  const Stmt* body;
};

struct ForEach {
  const Expr* set;
  const Stmt* body;
};

struct Break {};

struct Continue {};

struct Return {
  const Expr* value;  // may be null
};

struct Stmt {
  using Node = std::variant<Skipped, Block, const Variables*, Assign, Evaluate, If, Loop, ForEach,
                            Break, Continue, Return, const Create*>;
  Node node;
  Span span;
  int height;
  bool namesMember = false;  // as for an expression
};

// The file

struct Import {
  Span file;  // with its quotes
};

struct ExternVariables {
  const Variables* variables;
};

struct ExternFunction {
  const Header* header;
};

using Item = std::variant<Skipped, Import, ExternVariables, ExternFunction, const Variables*,
                          const Enum*, Function, const ObjectType*, const Create*, Evaluate>;

struct File {
  std::vector<Item> items;
  bool abandoned = false;  // a fault kept the rest from being read
  Arena<Expr, Declarator, Variables, Header, Enum, ObjectType, Create, Stmt> arena;
};

}  // namespace simc::syntax
