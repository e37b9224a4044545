// This part of the generator writes the definitions of variables, whether they are globals, fields
// or locals.
#pragma once

#include <string>

#include "tests/oracle/generator/expressions.h"

namespace simc::generator {

// Writes the definitions of variables, wherever they stand, and brings them into scope.
class Definitions {
 public:
  // Whether an array's sizes must be the same each time its definition is reached.
  enum class Sizing { Fixed, Free };

  Definitions(Scope& scope, Expressions& expressions)
      : scope_(scope), dice_(scope.dice), expressions_(expressions) {}

  Variable anyVariable(const std::vector<Variable>& siblings = {});

  // With the semicolon. Sizes that `variable` already has are kept.
  std::string define(Variable variable, Sizing sizing);

  // A global, never assigned, whose value is `size`.
  void offerSize(std::string name, int size) { sizes_.emplace_back(std::move(name), size); }

 private:
  std::string declarator(Variable variable, Sizing sizing);
  std::string list(const Variable& array, std::size_t dimension);

  Scope& scope_;
  Dice& dice_;
  Expressions& expressions_;
  std::vector<std::pair<std::string, int>> sizes_;
};

}  // namespace simc::generator
