// This is the middle form: the one tree that every front end makes and all later code reads.
// Nothing in it is implicit. Names are pointers, every expression has a type, and every conversion
// is a node. It says what a program means and no more; what the passes find out about it is kept
// beside it, in passes/findings.h. verifier.h holds a tree to these rules.

#pragma once

#include <string>
#include <vector>

#include "ir/statements.h"
#include "support/arena.h"

namespace simc::ir {

struct Function {
  std::string name;
  Span span;
  Type result;
  std::vector<const Variable*> parameters;
  const ObjectType* owner = nullptr;  // if it has one, it runs on an object
  const Stmt* body = nullptr;
  // The user did not write it, so a runtime error inside it is reported at the call.
  bool blamesCaller = false;
};

enum class AggregateKind { Count, Sum, Mean };

// A figure over all objects of a type, as they were when the iteration began.
struct Aggregate {
  AggregateKind kind;
  Span span;
  int number = 0;  // its place in Program::aggregates
  const ObjectType* type = nullptr;
  const Expr* term = nullptr;  // a number or a bool; null to count the objects themselves
};

// What the optimiser makes of a type's `iterate`: code that takes a range of objects through one
// iteration. If it fails before its first EachRow, it has changed nothing, and `iterate` is called
// for each object instead.
struct Kernel {
  const Variable* iteration = nullptr;
  const Stmt* body = nullptr;
  std::vector<const Variable*> buffers{};
  std::vector<const Variable*> derived{};  // further fields, which only the body reads
  const Stmt* derivation = nullptr;        // sets them, for an object whose constructor has run
};

// How the objects of a type take their turns.
enum class Turns {
  InOrder,   // of creation
  Shuffled,  // in a new order each iteration
  // All at once. References, sets and spaces show things as they were when these turns began.
  Simultaneous,
};

struct ObjectType {
  std::string name;
  Span span;
  int number = 0;  // its place in Program::types
  std::vector<const Definition*> fields;
  std::vector<const Function*> functions;
  const Function* constructor = nullptr;  // may be null
  const Function* iterate = nullptr;
  const Kernel* kernel = nullptr;  // may be null
  Turns turns = Turns::InOrder;
};

// A call that runs once, among the creations at the top level, with a random stream of its own.
struct TopLevelCall {
  const Stmt* statement;  // an Evaluate
  std::size_t creationsBefore;
};

// All lists are in source order.
struct Program {
  // False if the front end met an error, or if the text leaves definitions to another file. The
  // tree then has all that could be understood, with gaps, and can be printed but not compiled.
  bool complete = false;
  // Its narrow arithmetic is checked only because the user asked, so an error says how to widen it.
  bool strict = false;

  const SourceFile* root = nullptr;
  std::vector<const Definition*> shared;   // globals, spaces among them, and statics
  std::vector<const Function*> functions;  // those outside types
  std::vector<const ObjectType*> types;
  std::vector<const Creation*> creations;  // those at the top level
  std::vector<TopLevelCall> calls;
  std::vector<const Aggregate*> aggregates;
  // In a program without types, this is what each iteration runs. It is one of `functions`, has the
  // form of a type's `iterate`, and draws from a stream of its own in each iteration.
  const Function* iterate = nullptr;

  Arena<Enum, Variable, Expr, Definition, Elements, Table, Edges, Creation, Stmt, Function,
        Aggregate, Kernel, ObjectType>
      arena;
};

}  // namespace simc::ir
