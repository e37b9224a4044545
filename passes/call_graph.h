// The call graph divides a program's code into units, and knows which calls which. A unit is one
// of:
//
// - a function;
// - a shared variable's definition;
// - a type's construction, with the arguments of its top-level creations;
// - the top level, which is its calls and the counts of its creations.
//
// Every query takes linear time and no recursion, since a chain of calls may be as long as the
// program.

#pragma once

#include <cstddef>
#include <unordered_map>
#include <vector>

#include "ir/program.h"
#include "passes/facts.h"

namespace simc::passes {

class CallGraph {
 public:
  using Unit = std::size_t;

  // Something that a unit does itself.
  struct Seed {
    Unit unit;
    Span span;
    const ir::Variable* variable = nullptr;
  };

  // How a unit comes to do it.
  struct Trail {
    bool found = false;
    Seed seed{};
    Span start;  // within the unit: the deed, or the call that leads to it
    explicit operator bool() const { return found; }
  };

  CallGraph() = default;
  explicit CallGraph(const ir::Program& program);

  std::size_t size() const { return facts_.size(); }
  // A write through a parameter counts also where the variable is passed.
  const Facts& facts(Unit unit) const { return facts_[unit]; }

  Unit unitOf(const ir::Function* function) const { return units_.at(function); }
  Unit unitOf(const ir::Definition* shared) const { return units_.at(shared); }
  Unit constructionOf(const ir::ObjectType* type) const { return units_.at(type); }
  const std::vector<Unit>& iterates() const { return iterates_; }
  Unit topLevel() const { return facts_.size() - 1; }

  std::vector<bool> reachableFrom(std::vector<Unit> roots) const;
  // The units that a run can come to at all. A type's are among them if something creates it.
  std::vector<bool> canRun(const ir::Program& program) const;
  bool isOnCycle(Unit unit) const { return onCycle_[unit]; }

  // For each unit, the first of the seeds that it can reach.
  std::vector<Trail> trailsTo(const std::vector<Seed>& seeds) const;
  std::vector<Trail> trailsTo(Span Facts::*deed) const;

 private:
  struct Caller {
    Unit unit;
    Span span;
  };

  Facts& add(const void* owner);
  void followLoans();
  void findCycles();

  std::vector<Facts> facts_;
  std::unordered_map<const void*, Unit> units_;
  std::vector<std::vector<Caller>> callers_;
  std::vector<bool> onCycle_;
  std::vector<Unit> iterates_;
};

}  // namespace simc::passes
