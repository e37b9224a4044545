#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "ast/builtins.h"
#include "ast/operators.h"
#include "ast/types.h"
#include "support/arena.h"
#include "support/source.h"

// The checked tree: names are bound, every expression has a type, every conversion is a node.
// It is all that a back end sees. A runtime error names the line where its node's span begins,
// unless the node has a span `at` of its own.
namespace simc::checked {

struct Aggregate;
struct Expr;
struct Function;
struct ObjectType;
struct Stmt;

// A bool is 0 or 1, and an enumerand counts from 1.
using Value = std::variant<std::int32_t, float>;

enum class Storage { Global, Static, Field, Parameter, Local };

struct Variable {
  std::string name;
  Span span;
  Type type;
  Storage storage = Storage::Local;
  const ObjectType* owner = nullptr;  // of a static or a field
  bool isConst = false;
  bool watched = false;
  bool isReference = false;  // a `&` parameter
  bool referenced = false;   // a scalar that is somewhere passed to a `&` parameter

  bool isShared() const { return storage == Storage::Global || storage == Storage::Static; }
  bool isBorrowed() const {
    return storage == Storage::Parameter && (isReference || type.isArray());
  }
  bool isSettable() const { return storage == Storage::Global && !isConst && !type.isArray(); }
};

// Expressions

struct Literal {
  Value value;
};

// A field is the current object's; in an aggregate, that of the object being measured.
struct Read {
  Variable* variable;
};

struct Index {
  const Expr* array;
  const Expr* index;
};

// What the target of the enclosing compound assignment holds. It is always evaluated first.
struct Current {};

struct Group {
  const Expr* inner;
};

// From int to float or back, whether implicit or written as floatify or intify.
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
};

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

// The argument for a `&` or array parameter is a Read or an Index.
struct Call {
  const Function* function;
  std::vector<const Expr*> arguments;
};

struct BuiltinCall {
  Builtin builtin;
  std::vector<const Expr*> arguments;
};

struct AggregateValue {
  const Aggregate* aggregate;
};

struct Expr {
  using Node = std::variant<Literal, Read, Index, Current, Group, Convert, Unary, Arithmetic,
                            Compare, Logical, Range, Choice, Call, BuiltinCall, AggregateValue>;
  Node node;
  Type type;
  Span span;
};

// Definitions and creations

// Faults in its sizes are reported at the variable.
struct Definition {
  Variable* variable = nullptr;
  std::vector<const Expr*> sizes;     // one per dimension; a literal for an enum
  const Expr* initialiser = nullptr;  // for an array, evaluated for each element
  std::vector<const Expr*> list;      // or these, row by row
  std::vector<int> listSizes;         // one per dimension, if there is a list
  bool sameSizeEverywhere = false;    // of a field: the sizes depend on settled globals alone
};

// The rows of a data file, as arguments for a constructor.
struct Table {
  std::size_t rows = 0;
  std::vector<std::int32_t> cells;   // row by row, one per parameter; a float as its bits
  std::vector<std::int32_t> counts;  // objects per row; empty if each row is one
};

struct Creation {
  Span span;
  const ObjectType* type = nullptr;
  const Expr* count = nullptr;  // null if there is a table
  std::vector<const Expr*> arguments;
  const Table* table = nullptr;
};

// Statements

struct Block {
  std::vector<const Stmt*> statements;
};

struct Define {
  const Definition* definition;
};

// The target is a Read or an Index. It is located, and its indexes checked, before the value is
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

struct Break {};

struct Continue {};

struct Return {
  const Expr* value;  // may be null
};

struct Birth {
  const Creation* creation;
};

struct Stmt {
  using Node =
      std::variant<Block, Define, Assign, Evaluate, If, Loop, Break, Continue, Return, Birth>;
  Node node;
  Span span;
};

// The program

// What running some code can lead to, through all its calls.
struct Effects {
  bool draws = false;
  bool creates = false;
  bool dies = false;
  bool usesContext = false;  // any of these, or stop, an aggregate or recursion
};

struct Function {
  std::string name;
  Span span;
  Type result;
  std::vector<Variable*> parameters;
  const ObjectType* owner = nullptr;
  const Stmt* body = nullptr;

  Effects effects;
  bool recursive = false;  // it lies on a call cycle
  bool hot = false;        // some `iterate` can reach it
  bool early = false;      // some global's initialiser can reach it
};

enum class AggregateKind { Count, Sum, Mean };

struct Aggregate {
  AggregateKind kind;
  Span span;
  int number = 0;  // its place in Program::aggregates
  const ObjectType* type = nullptr;
  const Expr* term = nullptr;  // an int, float or bool; null in `count(Type)`
};

// From slowest to fastest. The runtime's Population has the same numbers.
enum class Schedule { Ordered, Parallel, Independent };

// What keeps a type from running faster: "writes the shared variable 'x'", and where.
struct Obstacle {
  Span span;
  std::string reason;
};

struct ObjectType {
  std::string name;
  Span span;
  int number = 0;  // its place in Program::types
  std::vector<Definition*> fields;
  std::vector<Function*> functions;
  const Function* constructor = nullptr;  // may be null
  const Function* iterate = nullptr;

  Schedule schedule = Schedule::Ordered;
  std::optional<Obstacle> scheduleObstacle;
  // Without one, the objects of top-level creations may be constructed later and on any thread.
  std::optional<Obstacle> constructionObstacle;
};

// All lists are in source order.
struct Program {
  const SourceFile* root = nullptr;
  std::vector<const Definition*> shared;  // globals and statics
  std::vector<Function*> functions;       // those outside types
  std::vector<ObjectType*> types;
  std::vector<const Creation*> creations;  // those at the top level
  std::vector<const Aggregate*> aggregates;
  bool constructionCanStop = false;

  Arena<Enum, Variable, Expr, Definition, Table, Creation, Stmt, Function, Aggregate, ObjectType>
      arena;
};

// Those outside types, then each type's.
std::vector<Function*> allFunctions(const Program& program);

// What a variable of this scalar type holds before anything is assigned.
Value startingValue(const Type& type);

// The value of a literal, also under parentheses, a minus sign or a conversion to float.
std::optional<Value> literalValue(const Expr& expr);

// The variable that a Read or an Index is part of; null for any other expression.
Variable* rootOf(const Expr& place);

// Whether this is the value of a compound assignment.
bool startsFromCurrent(const Expr& value);

// The expressions directly below this one, in order of evaluation.
std::vector<const Expr*> operandsOf(const Expr& expr);

}  // namespace simc::checked
