// This is all that the passes find out about a program. It is kept beside the tree, which says only
// what the program means, so that a front end has nothing to fill in and no finding can go stale
// inside it. pipeline.h produces it, and jvmgen reads it.

#pragma once

#include <optional>
#include <set>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "ir/program.h"

namespace simc::passes {

using VariableSet = std::unordered_set<const ir::Variable*>;

// What running a function can lead to, through all its calls.
struct Effects {
  bool draws = false;
  bool counts = false;  // in one of Findings::counters
  bool creates = false;
  bool dies = false;
  bool stops = false;
  bool usesAggregates = false;
  bool recurses = false;
  bool faults = false;
  // It uses a reference, a set, a space or a network.
  bool meets = false;
};

// The ways in which a function can come to be called.
struct Callers {
  bool itself = false;       // directly or through others
  bool iterate = false;      // so its speed matters
  bool initialiser = false;  // a shared variable's, so it may meet an array that does not exist yet
};

// Whether an aggregate has to be worked out in each iteration.
struct AggregatePlan {
  // Null if no code that runs can use it. Otherwise the first aggregate with the same total, which
  // may be this one; only that one is measured.
  const ir::Aggregate* source = nullptr;
  bool faults = false;
  // Its term reads no shared variable that `iterate` writes, so an object can be measured for the
  // next iteration as soon as it has had its turn.
  bool steady = false;
};

// From slowest to fastest. The runtime has the same numbers.
enum class Schedule { Ordered, Parallel, Independent };

// What keeps a type from running faster: "writes the shared variable 'x'", and where.
struct Obstacle {
  Span span;
  std::string reason;
};

// What the optimiser can do for a type's kernel. docs/optimiser.md describes each.
enum class Gain { Hoisting, DerivedFields, Tables, Thresholds, Selections, Deferral, Stages };

struct TypePlan {
  // Its objects can be referred to, or do not take their turns in order.
  bool met = false;
  bool mortal = false;  // it is met, and some code lets its objects die
  Schedule schedule = Schedule::Ordered;
  std::optional<Obstacle> scheduleObstacle;
  // Without one, the objects of top-level creations may be constructed later and on any thread.
  std::optional<Obstacle> constructionObstacle;
  // Without one, its fields may be kept in columns, with a row for each object.
  std::optional<Obstacle> columnObstacle;
  // What keeps it from having a kernel, or if it has one, what makes that branch.
  std::optional<Obstacle> kernelObstacle;
  std::set<Gain> gains;
};

// What the column of a field holds, if its type has columns.
enum class Column {
  None,    // only construction uses the field, so one place serves all the rows in turn
  Bytes,   // a bool or a small enum
  Values,  // a number, or a reference to an array
  Boxes,   // arrays of one element, to which a birth may keep a reference
};

// A set of all objects whose condition begins `member.field == wanted`, so that an index can find
// them. The field is written only while its own object is constructed.
struct KeyedSet {
  const ir::Variable* field;
  // It does not depend on the member. Its type is the field's, or one to which that is converted.
  const ir::Expr* wanted;
  bool whole;  // the condition has nothing else
};

struct Findings {
  // The code is to have probes for `--trace`, and the rest was chosen to suit that.
  bool traceable = false;

  std::unordered_map<const ir::Function*, Effects> effects;
  std::unordered_map<const ir::Function*, Callers> callers;
  // The scalar variables that are somewhere passed to a `&` parameter.
  VariableSet referenced;

  std::vector<AggregatePlan> aggregates;  // by Aggregate::number

  // The shared ints in which types may count side by side, numbered in order of definition.
  std::unordered_map<const ir::Variable*, int> counters;

  std::vector<TypePlan> types;  // by ObjectType::number
  // The fields whose sizes, if they have any, are the same in every object and known early.
  VariableSet sameSizeEverywhere;
  bool constructionCanStop = false;
  std::unordered_map<const ir::Variable*, Column> columns;  // for each field

  // A field that its simultaneous type's `iterate` can both write and read through a reference has
  // a shadow: a further field, which holds its value as those turns began.
  std::unordered_map<const ir::Variable*, const ir::Variable*> shadows;
  std::unordered_map<const ir::Variable*, KeyedSet> keyed;  // by Set::member
  // The queries of a grid that look at only one field of their members, which never changes. All
  // members with one value there give the same answer. These too are by Set::member.
  std::unordered_map<const ir::Variable*, const ir::Variable*> soleKeys;

  const TypePlan& planOf(const ir::ObjectType& type) const { return types[type.number]; }
};

}  // namespace simc::passes
