// These are the variables and expressions of the middle form; program.h has the overview.
// Operands are evaluated from left to right. A runtime error names the line where its node's span
// begins, unless the node has a span `at` of its own.

#pragma once

#include <string>
#include <variant>
#include <vector>

#include "ir/builtins.h"
#include "ir/operators.h"
#include "ir/spaces.h"
#include "ir/types.h"
#include "support/source.h"

namespace simc::ir {

struct Aggregate;
struct Edges;
struct Expr;
struct Function;

// A Buffer is an array that a kernel borrows from its thread. Its indexes are not checked.
enum class Storage { Global, Static, Field, Parameter, Local, Buffer };

struct Variable {
  // Results and messages show it. It need not be unique, since the back end makes its own from it.
  std::string name;
  Span span;
  Type type;
  Storage storage = Storage::Local;
  const ObjectType* owner = nullptr;  // of a static or a field
  bool isConst = false;
  bool watched = false;
  bool isReference = false;  // a `&` parameter
  bool isPrivate = false;    // a global that `--set` cannot reach
  // What the results call a watched row's first element. In the tree, every array starts at 0.
  std::int32_t firstIndex = 0;

  bool isShared() const { return storage == Storage::Global || storage == Storage::Static; }
  // A parameter that stands for something of the caller's, and is no copy.
  bool isBorrowed() const {
    return storage == Storage::Parameter && (isReference || type.isArray());
  }
  // Whether `--set` can replace its initialiser.
  bool isSettable() const {
    return storage == Storage::Global && !isConst && !isPrivate && !type.isArray() &&
           !type.isObject() && !type.isSpace();
  }
};

struct Literal {
  Value value;
};

// A field is the current object's; in an aggregate, that of the object being measured.
struct Read {
  const Variable* variable;
};

// A reference to the current object.
struct Self {};

// A field of the object that a reference names. Going through none is a runtime error, which quotes
// the text of `object`.
struct Member {
  const Expr* object;
  const Variable* field;
};

struct Index {
  const Expr* array;
  const Expr* index;
};

// What the target of the enclosing compound assignment holds. It is always evaluated first.
struct Current {};

// Brackets mean nothing, but the documented translation shows them.
struct Group {
  const Expr* inner;
};

// From one kind of number to another. A real is cut towards zero and saturates; a long that
// goes to an int is always checked.
struct Convert {
  const Expr* operand;
};

struct Unary {
  UnaryOp op;
  const Expr* operand;
};

struct Arithmetic {
  ArithmeticOp op;
  const Expr* left;
  const Expr* right;
  Span at;
};

struct Compare {
  CompareOp op;
  const Expr* left;
  const Expr* right;
};

struct Logical {
  LogicalOp op;
  const Expr* left;
  const Expr* right;
  bool bothSides = false;  // otherwise the right is evaluated only if the left does not decide
};

struct Conditional {
  const Expr* condition;
  const Expr* yes;
  const Expr* no;
  bool bothSides = false;  // otherwise only the value that is picked is evaluated
};

// A uniform draw. For whole numbers, `high` is included.
struct Range {
  const Expr* low;
  const Expr* high;
  Span at;
};

// A bad weight is reported at that weight, and a bad total at the whole choice.
struct Choice {
  struct Pair {
    const Expr* weight;
    const Expr* value;
  };
  std::vector<Pair> pairs;
};

// The argument for a `&` or array parameter is a place: a Read, a Member or an Index.
struct Call {
  const Function* function;
  std::vector<const Expr*> arguments;
  // The object on which a type's function runs, if that is not the current one. It is evaluated,
  // and checked as for a Member, before the arguments.
  const Expr* object = nullptr;
};

struct BuiltinCall {
  Builtin builtin;
  std::vector<const Expr*> arguments;
};

struct AggregateValue {
  const Aggregate* aggregate;
};

enum class ObjectOp { Id, Die, Alive };

// A built-in on the object that a reference names. Only Alive accepts none.
struct ObjectCall {
  ObjectOp op;
  const Expr* object;
};

// An operation on a space or a network; spaces.h has their table.
struct SpaceCall {
  SpaceOp op;
  const Variable* space;
  std::vector<const Expr*> arguments;
  const ObjectType* type = nullptr;  // the objects that a generator links
  const Edges* edges = nullptr;      // for Load
};

// The living objects of the member's type that come from the source and meet the condition. The
// condition, and the term of a Query, neither draw nor write.
struct Set {
  const Variable* member;  // a constant local, which stands for each object in turn
  Source source;
  const Variable* space;  // null for Source::All
  std::vector<const Expr*> arguments;
  const Expr* condition;  // may be null

  const ObjectType& type() const { return *member->type.object; }
};

enum class QueryKind { Count, Sum, Mean, Pick, First, Least, Most };

// A Sum is whole unless its term is real. The last four kinds give a member, or none.
struct Query {
  QueryKind kind;
  Set set;
  const Expr* term;  // a number or a bool for Sum, Mean, Least and Most; otherwise null
};

struct Expr {
  using Node = std::variant<Literal, Read, Index, Current, Group, Convert, Unary, Arithmetic,
                            Compare, Logical, Range, Choice, Call, BuiltinCall, AggregateValue,
                            Conditional, Self, Member, ObjectCall, SpaceCall, Query>;
  Node node;
  Type type;
  Span span;
  // The operation stops the run if its result does not fit its type, where it would otherwise wrap
  // around, saturate, or turn finite numbers into an infinity or NaN. See canOverflow().
  bool checked = false;
};

}  // namespace simc::ir
