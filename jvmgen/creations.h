// This translates `create`. Generated code only makes single objects; the loops around that are the
// runtime's.

#pragma once

#include <functional>
#include <unordered_map>

#include "jvmgen/dispatch.h"

namespace simc::jvmgen {

// The cases of the scenario's `make`, each of which constructs one object. The loops around them
// are the runtime's, which can then share them among threads.
class Makers {
 public:
  explicit Makers(Unit& unit) : dispatch_(unit, rt::Method::Make) {}

  // Evaluates the arguments of a top-level `create`.
  int evaluating(const ir::Creation& creation);
  // Takes the arguments from a birth or from a table's row.
  int receiving(const ir::ObjectType& type);

  void finish() { dispatch_.finish(); }

 private:
  // `loops` tells whether an argument has a query.
  int add(const ir::ObjectType& type, Span origin, bool loops,
          const std::function<void(Frame&, const ir::Variable&, std::size_t)>& argument);

  Dispatch dispatch_;
  std::unordered_map<const ir::ObjectType*, int> receiving_;
};

// The scenario's `create`: the top-level statements.
void generateCreations(Unit& unit);

// A `create` inside a function.
void emitBirth(Frame& frame, const ir::Creation& creation);

}  // namespace simc::jvmgen
