// The surroundings say what the optimiser may assume about the variables that an `iterate` meets:
// which never change, and which only others change.

#pragma once

#include <optional>
#include <unordered_map>

#include "passes/effects.h"
#include "passes/kernels/values.h"

namespace simc::passes {

// What some code can read, write and ask for, through all its calls.
struct Reach {
  Footprint footprint;
  bool draws = false;
  bool requests = false;  // a birth or its own death
};

class Surroundings {
 public:
  explicit Surroundings(const Work& work);

  // Empty if it comes to more functions than are worth looking at.
  std::optional<Reach> reachOf(const Facts& code) const;
  std::optional<Reach> reachOf(const ir::Function& function) const;

  // How a field or shared variable varies for an `iterate` that does not write it.
  Varies variationOf(const ir::Variable& variable) const;
  // Whether it can be reached by another name, so that it has to stay where it is.
  bool isInMemory(const ir::Variable& variable) const;
  // Whether a call of it can be replaced with its body.
  bool canInline(const ir::Function& function) const;

  // In order of definition.
  std::vector<const ir::Variable*> countersAmong(const VariableSet& variables) const;

  // The literal that a shared constant is, or that gives a shared array's length.
  std::optional<ir::Value> constantValue(const ir::Variable& variable) const;
  std::optional<ir::Value> constantLength(const ir::Variable& array) const;

 private:
  const Work& work_;
  VariableSet unsettled_;  // written by anything but the initialisers
  std::unordered_map<const ir::Variable*, const ir::Definition*> shared_;
};

}  // namespace simc::passes
